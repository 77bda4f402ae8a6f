<!-- @component The table of shipping methods, and their form. -->
<script lang="ts">
  import {
    DeleteShippingMethodDocument,
    SaveShippingMethodDocument,
    type ShippingSettingsQuery,
  } from '$graphql';
  import { mutate } from '$lib/api';
  import type { MenuItem } from '$lib/components';
  import { deleteItem, editItem, switchItem } from '$lib/row-actions';
  import { channelsColumn, statusColumn } from '$lib/settings/columns';
  import { kindNamed, kindTitle } from '$lib/settings/kinds';
  import { DataTable, type Column } from '$lib/table';
  import MethodDialog from './MethodDialog.svelte';
  import { priceOf, rulesOf, type Method } from './methods';

  /** With `provider`, only its methods, as a plain table. */
  let { shipping, provider }: { shipping: ShippingSettingsQuery; provider?: string } = $props();

  let dialog: MethodDialog;
  export const open = (method?: Method) => dialog.open(method);

  const columns: Column<Method>[] = [
    { key: 'name', label: 'Name', visibility: 'standard' },
    { key: 'code', label: 'Code', format: 'code', visibility: 'optional' },
    {
      key: 'rates',
      label: 'Rates',
      value: (method) =>
        shipping.shippingProviders.find(({ code }) => code === method.provider)?.name ??
        kindTitle(shipping.shippingCalculators, method.calculator),
    },
    { key: 'price', label: 'Price', value: priceOf, sortable: false },
    {
      key: 'countries',
      label: 'Countries',
      value: (method) => rulesOf(method).countries.join(', ') || 'All',
    },
    { key: 'taxCategory', label: 'Tax category', visibility: 'optional' },
    channelsColumn,
    statusColumn<Method>((method) =>
      kindNamed(
        method.provider ? shipping.shippingCarriers : shipping.shippingCalculators,
        method.calculator,
      ),
    ),
  ];

  const rowActions = (method: Method): MenuItem[] => [
    editItem('settings.edit', () => open(method)),
    switchItem('settings.edit', method.enabled, () =>
      mutate(SaveShippingMethodDocument, { input: { code: method.code, enabled: !method.enabled } }),
    ),
    deleteItem('settings.edit', {
      noun: 'shipping method',
      name: method.name,
      message:
        'Orders keep their shipping. Carts, edits and recurring orders that name it need another method.',
      work: () => mutate(DeleteShippingMethodDocument, { code: method.code }),
    }),
  ];
</script>

<DataTable
  id={provider ? 'provider-methods' : 'shipping-methods'}
  label="Shipping methods"
  plain={Boolean(provider)}
  rows={shipping.shippingMethods.filter((method) => !provider || method.provider === provider)}
  {columns}
  {rowActions}
  onRowClick={open}
  empty={provider && "Buyers see this provider's rates through a method."}
/>

<MethodDialog bind:this={dialog} {shipping} {provider} />
