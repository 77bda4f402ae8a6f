<script lang="ts">
  import type { BuyerInvoicesQuery } from '$graphql';
  import { StatusBadge } from '$lib/components';
  import { orderPath } from '$lib/paths';
  import { DataTable, type Column, type Filter, type List } from '$lib/table';

  type Invoice = BuyerInvoicesQuery['list']['rows'][number];
  let { list }: { list: List<Invoice> } = $props();

  const columns: Column<Invoice>[] = [
    { key: 'number', label: 'Invoice', visibility: 'standard' },
    { key: 'order', label: 'Order', value: ({ order }) => order.number, sortable: false },
    { key: 'poNumber', label: 'PO number', value: ({ order }) => order.poNumber, sortable: false },
    { key: 'status', label: 'Status', format: 'humanize', cell: statusCell },
    { key: 'issuedAt', label: 'Issued', format: 'date' },
    { key: 'dueAt', label: 'Due', format: 'date' },
    { key: 'amount', label: 'Amount', sortable: false },
    { key: 'balance', label: 'Balance', sortable: false },
  ];
  const filters: Filter[] = [
    { key: 'status', label: 'Status', type: 'select', options: ['open', 'overdue', 'paid', 'void'] },
  ];
</script>

{#snippet statusCell({ status }: Invoice)}<StatusBadge {status} />{/snippet}

<DataTable
  id="account-invoices"
  label="Invoices"
  {list}
  {columns}
  {filters}
  searchPlaceholder="Search by number, email or PO"
  empty="Each order on terms gets one."
  rowHref={({ order }) => orderPath(order.id)}
/>
