<script lang="ts">
  import Stamp from '@lucide/svelte/icons/stamp';
  import { PageHeader } from '$lib/components';
  import { ACTIONS, type Action } from '$lib/orders/actions';
  import DecideDialog from '$lib/orders/DecideDialog.svelte';
  import { orderPath } from '$lib/paths';
  import { DataTable, type Column } from '$lib/table';

  let { data } = $props();
  type Order = (typeof data.list.rows)[number];

  const columns: Column<Order>[] = [
    { key: 'number', label: 'Order', visibility: 'standard' },
    { key: 'email', label: 'Buyer' },
    { key: 'account', label: 'Account' },
    { key: 'poNumber', label: 'PO number', visibility: 'optional' },
    { key: 'placedAt', label: 'Placed', format: 'dateTime' },
    {
      key: 'expiresAt',
      label: 'Expires',
      format: 'dateTime',
      value: ({ approval }) => approval?.expiresAt,
      sortable: false,
    },
    { key: 'limit', label: 'Limit', value: ({ approval }) => approval?.spendingLimit, sortable: false },
    { key: 'grandTotal', label: 'Total' },
  ];

  let deciding = $state.raw<{ order: Order; action: Action }>();
</script>

<PageHeader
  title="Pending approvals"
  icon={Stamp}
  description="Orders above their buyer's spending limit, oldest first."
/>

<DataTable
  id="approvals"
  label="Pending approvals"
  list={data.list}
  {columns}
  searchPlaceholder="Search by number, email or PO"
  empty="An order waits here until its account or staff decide on it."
  rowHref={({ id }) => orderPath(id)}
  rowActions={(order) =>
    (['approve', 'deny'] as const).map((action) => ({
      ...ACTIONS[action],
      danger: action === 'deny',
      hidden: !order.actions.includes(action),
      onclick: () => (deciding = { order, action }),
    }))}
/>

{#key deciding}{#if deciding}<DecideDialog {...deciding} />{/if}{/key}
