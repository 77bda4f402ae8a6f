<script lang="ts">
  import type { BuyerOrdersQuery } from '$graphql';
  import { orderPath } from '$lib/paths';
  import { DataTable, type Column, type List } from '$lib/table';

  type Order = BuyerOrdersQuery['list']['rows'][number];
  let { list }: { list: List<Order> } = $props();

  const columns: Column<Order>[] = [
    { key: 'number', label: 'Order', visibility: 'standard' },
    { key: 'placedAt', label: 'Placed', format: 'date' },
    { key: 'email', label: 'Buyer' },
    { key: 'location', label: 'Location', visibility: 'optional', sortable: false },
    { key: 'poNumber', label: 'PO number', visibility: 'optional' },
    { key: 'state', label: 'State', format: 'status' },
    { key: 'paymentStatus', label: 'Payment', format: 'status' },
    { key: 'grandTotal', label: 'Total' },
  ];
</script>

<DataTable
  id="buyer-orders"
  label="Orders"
  {list}
  {columns}
  searchPlaceholder="Search by number, email or PO"
  rowHref={({ id }) => orderPath(id)}
/>
