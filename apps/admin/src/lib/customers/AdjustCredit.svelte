<!-- @component The button and its form. Without a `buyer`, the form asks for one. -->
<script lang="ts">
  import Diff from '@lucide/svelte/icons/diff';
  import { AdjustStoreCreditDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button } from '$lib/components';
  import {
    createForm,
    DecimalField,
    FormDialog,
    refuse,
    SearchPicker,
    SelectField,
    TextArea,
  } from '$lib/forms';
  import { keyedSender } from '$lib/idempotency';
  import { searchAccounts, searchCustomers } from '$lib/pickers';
  import { can, session } from '$lib/session';
  import type { Buyer } from './tabs';

  let { buyer }: { buyer?: Buyer } = $props();

  let send = keyedSender();
  const form = createForm({
    values: {
      holder: 'account',
      account: null as string | null,
      customerEmail: null as string | null,
      direction: 'grant',
      amount: null as string | null,
      note: '',
    },
    async submit({ holder, account, customerEmail, direction, amount, note }) {
      const whose = buyer ?? (holder === 'account' ? { account } : { customerEmail });
      if (!Object.values(whose).some(Boolean))
        return refuse(holder === 'account' ? 'account' : 'customerEmail', 'Choose one from the list.');
      if (amount!.startsWith('-'))
        return refuse('amount', 'Must be above zero. Choose Withdraw to take credit.');
      const signed = direction === 'grant' ? amount! : `-${amount}`;
      return send((idempotencyKey) =>
        mutate(AdjustStoreCreditDocument, { ...whose, idempotencyKey, note, amount: signed }),
      );
    },
    success: 'Store credit adjusted',
  });

  function open() {
    send = keyedSender();
    form.open();
  }
</script>

{#if can('credit.adjust')}
  <Button variant="primary" icon={Diff} onclick={open}>Adjust credit</Button>
{/if}

<FormDialog
  {form}
  title="Adjust store credit"
  action={form.values.direction === 'grant' ? 'Grant credit' : 'Withdraw credit'}
>
  {#if !buyer}
    <div class="grid">
      <SelectField
        name="holder"
        label="For"
        options={['account', 'person']}
        bind:value={form.values.holder}
      />
      {#if form.values.holder === 'account'}
        <SearchPicker
          name="account"
          label="Account"
          required
          search={searchAccounts}
          bind:value={form.values.account}
        />
      {:else}
        <SearchPicker
          name="customerEmail"
          label="Person"
          hint="Credit for a user of an account goes to the account."
          required
          search={searchCustomers}
          bind:value={form.values.customerEmail}
        />
      {/if}
    </div>
  {/if}
  <div class="grid">
    <SelectField
      name="direction"
      label="Change"
      options={['grant', 'withdraw']}
      bind:value={form.values.direction}
    />
    <DecimalField
      name="amount"
      label="Amount"
      required
      unit={session().channel.currency}
      bind:value={form.values.amount}
    />
  </div>
  <TextArea name="note" label="Note" hint="Only staff see it." bind:value={form.values.note} />
</FormDialog>
