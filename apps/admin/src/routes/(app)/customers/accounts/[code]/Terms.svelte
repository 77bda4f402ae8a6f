<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { Banner, Button, Card, Figures, Menu, type MenuItem } from '$lib/components';
  import TermsFields from '$lib/customers/TermsFields.svelte';
  import { act } from '$lib/feedback.svelte';
  import { formatMoney } from '$lib/format';
  import { createForm, FormDialog } from '$lib/forms';
  import { can, session } from '$lib/session';
  import { saveAccount, type Account } from './account';

  let { account }: { account: Account } = $props();
  const { terms } = $derived(account);

  const form = createForm({
    values: () => ({
      terms: {
        netDays: terms?.netDays ?? 30,
        creditLimit: terms?.creditLimit?.amount ?? null,
        currency: terms?.currency ?? session().channel.currency,
      },
    }),
    submit: (change) => saveAccount(account, change),
    success: 'Terms saved',
  });

  const hold = () =>
    act(() => saveAccount(account, { terms: { creditHold: true } }), {
      confirm: {
        title: `Put ${account.name} on credit hold?`,
        message: 'New orders on terms are refused. Those that are placed still ship.',
        action: 'Put on hold',
        danger: true,
      },
      success: 'Account put on hold',
    });

  const lift = () =>
    act(() => saveAccount(account, { terms: { creditHold: false } }), { success: 'Hold lifted' });

  const end = () =>
    act(() => saveAccount(account, { terms: null }), {
      confirm: {
        title: `End the terms of ${account.name}?`,
        message: 'It can no longer buy on credit. Its open invoices stay as they are.',
        action: 'End terms',
        danger: true,
      },
      success: 'Terms ended',
    });

  const more: MenuItem[] = $derived([
    { label: 'Put on credit hold', icon: Lock, hidden: terms?.creditHold, onclick: hold },
    { label: 'End terms', icon: Ban, danger: true, onclick: end },
  ]);
</script>

<Card title="Terms">
  {#snippet actions()}
    {#if can('customers.edit')}
      <Button small icon={terms ? Pencil : Plus} onclick={() => form.open()}>
        {terms ? 'Edit terms' : 'Offer terms'}
      </Button>
      {#if terms}<Menu small label="More actions for the terms" items={more} />{/if}
    {/if}
  {/snippet}
  {#if terms}
    {#if terms.creditHold}
      <Banner tone="warning" title="On credit hold">
        <p>New orders on terms are refused, and so are edits that raise one.</p>
        {#snippet actions()}
          {#if can('customers.edit')}<Button small icon={LockOpen} onclick={lift}>Lift hold</Button>{/if}
        {/snippet}
      </Banner>
    {/if}
    <Figures
      items={{
        Payment: `Net ${terms.netDays}`,
        'Credit limit': terms.creditLimit ? formatMoney(terms.creditLimit) : 'No limit',
        Owed: formatMoney(terms.balance),
        Available: formatMoney(terms.availableCredit),
      }}
    />
  {:else}
    <p class="muted">This account pays as it orders. With terms, it can buy on credit and pay by invoice.</p>
  {/if}
</Card>

<FormDialog
  {form}
  title="Terms"
  description="Orders that are placed keep the days that they were placed with."
>
  <TermsFields bind:terms={form.values.terms} />
</FormDialog>
