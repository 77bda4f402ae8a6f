<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Store from '@lucide/svelte/icons/store';
  import { SaveChannelDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader, type MenuItem } from '$lib/components';
  import { Checkbox, createForm, FormDialog, NumberField, refuseTakenCode, SelectField } from '$lib/forms';
  import { editItem } from '$lib/row-actions';
  import { can } from '$lib/session';
  import { defaultColumn } from '$lib/settings/columns';
  import { makeDefaultItem } from '$lib/settings/make-default';
  import NameAndCode from '$lib/settings/NameAndCode.svelte';
  import { drawerOf } from '$lib/settings/records';
  import { DataTable, type Column } from '$lib/table';
  import DurationField from './DurationField.svelte';

  let { data } = $props();
  type Channel = (typeof data.channels)[number];

  const names = new Intl.DisplayNames('en', { type: 'currency' });
  const CURRENCIES = Intl.supportedValuesOf('currency').map((value) => ({
    value,
    label: `${value}, ${names.of(value)}`,
  }));
  const VERDICTS = [
    { value: 'allow', label: 'Allow the order' },
    { value: 'review', label: 'Hold the order for review' },
    { value: 'block', label: 'Block the order' },
  ];

  const columns: Column<Channel>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code' },
    defaultColumn,
    { key: 'currency', label: 'Currency' },
    { key: 'pricesIncludeTax', label: 'Prices include tax' },
    { key: 'returnWindowDays', label: 'Days to return' },
  ];

  const form = createForm({
    values: {
      code: '',
      name: '',
      currency: 'USD',
      pricesIncludeTax: false,
      cartLifetimeSeconds: 30 * 86_400,
      actionTimeoutSeconds: 15 * 60,
      returnWindowDays: 30,
      whenFraudScorerDown: 'review',
    },
    submit: async (input, isNew) =>
      (isNew && refuseTakenCode(data.channels, input.code, 'channel')) ||
      mutate(SaveChannelDocument, { input }),
    success: 'Channel saved',
  });

  const rowActions = (channel: Channel): MenuItem[] => [
    editItem('settings.edit', () => form.open(channel)),
    makeDefaultItem(channel, {
      noun: 'channel',
      message: 'Requests that name no channel will be served by it.',
      work: () => mutate(SaveChannelDocument, { input: { code: channel.code, default: true } }),
    }),
  ];
</script>

<PageHeader
  title="Channels"
  icon={Store}
  description="Each storefront has its currency, rules and extensions."
>
  {#if can('settings.edit')}<Button variant="primary" icon={Plus} onclick={() => form.open()}>
      New channel
    </Button>{/if}
</PageHeader>

<DataTable
  id="channels"
  label="Channels"
  rows={data.channels}
  {columns}
  {rowActions}
  onRowClick={form.open}
/>

<FormDialog {form} {...drawerOf('channel', form.editing)}>
  <NameAndCode {form} />
  <SelectField
    name="currency"
    label="Currency"
    required
    options={CURRENCIES}
    bind:value={form.values.currency}
  />
  <Checkbox name="pricesIncludeTax" label="Prices include tax" bind:checked={form.values.pricesIncludeTax} />
  <div class="grid">
    <DurationField
      name="cartLifetimeSeconds"
      label="A cart lasts"
      required
      bind:seconds={form.values.cartLifetimeSeconds}
    />
    <DurationField
      name="actionTimeoutSeconds"
      label="Checkout waits for the buyer"
      required
      bind:seconds={form.values.actionTimeoutSeconds}
    />
  </div>
  <div class="grid">
    <NumberField
      name="returnWindowDays"
      label="Days to return"
      required
      min={0}
      bind:value={form.values.returnWindowDays}
    />
    <SelectField
      name="whenFraudScorerDown"
      label="If fraud scoring is down"
      options={VERDICTS}
      bind:value={form.values.whenFraudScorerDown}
    />
  </div>
</FormDialog>
