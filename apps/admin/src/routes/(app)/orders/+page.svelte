<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import ShoppingCart from '@lucide/svelte/icons/shopping-cart';
  import { page } from '$app/state';
  import { Button, PageHeader } from '$lib/components';
  import { byCode } from '$lib/forms';
  import { orderPath } from '$lib/paths';
  import { can } from '$lib/session';
  import { DataTable, type Column, type Filter } from '$lib/table';

  let { data } = $props();
  type Order = (typeof data.list.rows)[number];

  const STATES = [
    'HeldForReview',
    'PendingApproval',
    'AwaitingPayment',
    'AwaitingFulfillment',
    'PartiallyFulfilled',
    'Fulfilled',
    'Cancelled',
    'Refunded',
  ];
  const PAYMENT_STATUSES = [
    'authorized',
    'captured',
    'held_for_review',
    'unpaid',
    'partially_paid',
    'partially_refunded',
    'refunded',
    'voided',
    'failed',
    'not_required',
  ];

  const columns: Column<Order>[] = [
    { key: 'number', label: 'Order', visibility: 'standard' },
    { key: 'placedAt', label: 'Placed', format: 'date' },
    { key: 'email', label: 'Buyer' },
    { key: 'account', label: 'Account', visibility: 'optional' },
    { key: 'poNumber', label: 'PO number', visibility: 'optional' },
    { key: 'channel', label: 'Channel', visibility: 'optional' },
    { key: 'state', label: 'State', format: 'status' },
    { key: 'paymentStatus', label: 'Payment', format: 'status' },
    { key: 'paymentMethod', label: 'Payment method', visibility: 'optional', sortable: false },
    {
      key: 'shipping',
      label: 'Shipping',
      visibility: 'optional',
      sortable: false,
      value: ({ shipping }) => shipping?.name,
    },
    {
      key: 'carrier',
      label: 'Carrier',
      visibility: 'optional',
      sortable: false,
      value: ({ fulfillments }) => [...new Set(fulfillments.flatMap(({ carrier }) => carrier ?? []))],
    },
    { key: 'taxTotal', label: 'Tax', visibility: 'optional', sortable: false },
    { key: 'grandTotal', label: 'Total' },
  ];
  // An extension's states are known only from the orders that are in them.
  const states = $derived([
    ...new Set([
      ...STATES,
      ...data.list.rows.map(({ state }) => state),
      ...page.url.searchParams.getAll('state'),
    ]),
  ]);
  const filters: Filter[] = $derived([
    { key: 'state', label: 'State', type: 'select', options: states },
    { key: 'paymentStatus', label: 'Payment', type: 'select', options: PAYMENT_STATUSES },
    { key: 'channel', label: 'Channel', type: 'select', options: byCode(data.session.myChannels) },
    { key: 'account', label: 'Account code', type: 'text' },
    { key: 'from', label: 'From', type: 'date' },
    { key: 'to', label: 'To', type: 'date' },
  ]);
</script>

<PageHeader title="Orders" icon={ShoppingCart} description="The orders of every channel, newest first.">
  {#if can('orders.create')}<Button variant="primary" icon={Plus} href="/orders/new">
      Create order
    </Button>{/if}
</PageHeader>

<DataTable
  id="orders"
  label="Orders"
  list={data.list}
  {columns}
  {filters}
  searchPlaceholder="Search by number, email or PO"
  empty="Orders from the storefront and from staff are listed here."
  rowHref={({ id }) => orderPath(id)}
/>
