<!-- @component The button and the drawer that edit a list, or without one create it. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { goto } from '$app/navigation';
  import { PriceListDetailDocument, SavePriceListDocument } from '$graphql';
  import { mutate, query } from '$lib/api';
  import { codeOf } from '$lib/catalog/slug';
  import { Button } from '$lib/components';
  import AccountField from '$lib/customers/AccountField.svelte';
  import GroupField from '$lib/customers/GroupField.svelte';
  import {
    Checkbox,
    createForm,
    DateField,
    DecimalField,
    FormDialog,
    refuse,
    SelectField,
    TextField,
  } from '$lib/forms';
  import { currencyOptions, session } from '$lib/session';
  import { priceListPath, type Groups, type PriceList } from './price-list';

  let { list, groups }: { list?: PriceList; groups: Groups } = $props();

  const codeIn = ({ code, name }: { code: string; name: string }) => code.trim() || codeOf(name);

  const form = createForm({
    values: () => ({
      code: list?.code ?? '',
      name: list?.name ?? '',
      enabled: list?.enabled ?? true,
      currency: list?.currency ?? session().channel.currency,
      audience: list?.account ? 'account' : 'group',
      group: list?.group ?? null,
      account: list?.account ?? null,
      percentOff: list?.percentOff ?? null,
      startsAt: list?.startsAt ?? null,
      endsAt: list?.endsAt ?? null,
    }),
    async submit({ audience, ...values }) {
      const code = codeIn(values);
      // A save matches by code, so it would overwrite the list that has it.
      if (!list && (await query(PriceListDetailDocument, { code })).priceList)
        return refuse('code', 'Another price list has this code.');
      const unchosen = audience === 'group' ? { account: null } : { group: null };
      return mutate(SavePriceListDocument, { input: { ...values, ...unchosen, code } });
    },
    onSuccess: (_result, values) => list ?? goto(priceListPath(codeIn(values))),
    success: 'Price list saved',
  });
</script>

<Button variant={list ? 'secondary' : 'primary'} icon={list ? Pencil : Plus} onclick={() => form.open()}>
  {list ? 'Edit' : 'New price list'}
</Button>

<FormDialog {form} drawer title={list ? 'Edit price list' : 'New price list'}>
  <div class="grid">
    <TextField name="name" label="Name" required bind:value={form.values.name} />
    <TextField
      name="code"
      label="Code"
      placeholder={codeOf(form.values.name)}
      readonly={Boolean(list)}
      bind:value={form.values.code}
    />
  </div>
  <div class="grid">
    <SelectField
      name="audience"
      label="For"
      options={[
        { value: 'group', label: 'A customer group' },
        { value: 'account', label: 'One account' },
      ]}
      bind:value={form.values.audience}
    />
    {#if form.values.audience === 'group'}
      <GroupField required {groups} bind:value={form.values.group} />
    {:else}
      <AccountField name="account" label="Account" required bind:value={form.values.account} />
    {/if}
  </div>
  <div class="grid">
    <SelectField
      name="currency"
      label="Currency"
      disabled={Boolean(list)}
      options={currencyOptions()}
      bind:value={form.values.currency}
    />
    <DecimalField
      name="percentOff"
      label="Off all other goods"
      unit="%"
      bind:value={form.values.percentOff}
    />
  </div>
  <div class="grid">
    <DateField name="startsAt" label="Starts" time bind:value={form.values.startsAt} />
    <DateField name="endsAt" label="Ends" time bind:value={form.values.endsAt} />
  </div>
  <Checkbox name="enabled" label="Enabled" bind:checked={form.values.enabled} />
</FormDialog>
