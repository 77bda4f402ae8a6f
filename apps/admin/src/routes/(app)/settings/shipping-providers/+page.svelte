<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Truck from '@lucide/svelte/icons/truck';
  import { goto } from '$app/navigation';
  import { SaveShippingProviderDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button, PageHeader } from '$lib/components';
  import { createForm, FormDialog, refuseTakenCode, SelectField, type Config } from '$lib/forms';
  import { providerPath } from '$lib/paths';
  import { can } from '$lib/session';
  import { channelsColumn, statusColumn } from '$lib/settings/columns';
  import { kindNamed, kindOptions, kindTitle } from '$lib/settings/kinds';
  import KindSettings from '$lib/settings/KindSettings.svelte';
  import RecordFields from '$lib/settings/RecordFields.svelte';
  import { NEW_RECORD } from '$lib/settings/records';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Provider = (typeof data.shippingProviders)[number];

  const carrierOf = ({ carrierCode }: { carrierCode: string | null }) =>
    kindNamed(data.shippingCarriers, carrierCode);

  const columns: Column<Provider>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code' },
    {
      key: 'carrierCode',
      label: 'Carrier',
      value: ({ carrierCode }) => kindTitle(data.shippingCarriers, carrierCode),
    },
    {
      key: 'methods',
      label: 'Methods',
      value: ({ code }) =>
        data.shippingMethods.filter(({ provider }) => provider === code).map(({ name }) => name),
    },
    channelsColumn,
    statusColumn<Provider>(carrierOf),
  ];

  const form = createForm({
    values: {
      ...NEW_RECORD,
      carrierCode: null as string | null,
      config: {} as Config,
    },
    submit: async (input) =>
      refuseTakenCode(data.shippingProviders, input.code, 'provider') ??
      mutate(SaveShippingProviderDocument, { input }),
    onSuccess: (_result, { code }) => goto(providerPath(code.trim())),
    success: 'Provider saved',
  });
</script>

<PageHeader
  title="Shipping providers"
  icon={Truck}
  description="Your accounts at carriers and brokers, for live rates."
>
  {#if can('settings.edit')}<Button variant="primary" icon={Plus} onclick={() => form.open()}>
      New provider
    </Button>{/if}
</PageHeader>

<DataTable
  id="shipping-providers"
  label="Shipping providers"
  rows={data.shippingProviders}
  {columns}
  rowHref={({ code }) => providerPath(code)}
  empty="A method with your own prices needs none."
/>

<FormDialog {form} drawer wide title="New provider">
  <RecordFields {form} />
  <hr />
  <SelectField
    name="carrierCode"
    label="Carrier"
    required
    options={kindOptions(data.shippingCarriers)}
    bind:value={form.values.carrierCode}
    onchange={() => (form.values.config = {})}
  />
  <KindSettings kind={carrierOf(form.values)} bind:value={form.values.config} />
</FormDialog>
