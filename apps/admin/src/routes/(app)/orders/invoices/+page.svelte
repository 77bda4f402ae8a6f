<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { PageHeader, StatusBadge } from '$lib/components';
  import { isZero } from '$lib/format';
  import { actionPath, ACTIONS } from '$lib/orders/actions';
  import { orderPath } from '$lib/paths';
  import { DataTable, type Column, type Filter } from '$lib/table';

  let { data } = $props();
  type Invoice = (typeof data.list.rows)[number];

  const columns: Column<Invoice>[] = [
    { key: 'number', label: 'Invoice', visibility: 'standard' },
    { key: 'order', label: 'Order', value: ({ order }) => order.number, sortable: false },
    { key: 'account', label: 'Account', value: ({ order }) => order.account, sortable: false },
    {
      key: 'email',
      label: 'Buyer',
      value: ({ order }) => order.email,
      sortable: false,
      visibility: 'optional',
    },
    { key: 'poNumber', label: 'PO number', value: ({ order }) => order.poNumber, sortable: false },
    { key: 'status', label: 'Status', cell: statusCell },
    { key: 'issuedAt', label: 'Issued', format: 'date', visibility: 'optional' },
    { key: 'dueAt', label: 'Due', format: 'date' },
    { key: 'amount', label: 'Amount', sortable: false },
    { key: 'balance', label: 'Balance', sortable: false },
  ];
  const filters: Filter[] = [
    { key: 'status', label: 'Status', type: 'select', options: ['open', 'overdue', 'paid', 'void'] },
    { key: 'account', label: 'Account code', type: 'text' },
  ];
</script>

{#snippet statusCell({ status }: Invoice)}<StatusBadge {status} />{/snippet}

<PageHeader title="Invoices" icon={FileText} description="What accounts owe for their orders on terms." />

<DataTable
  id="invoices"
  label="Invoices"
  list={data.list}
  {columns}
  {filters}
  searchPlaceholder="Search by number, email or PO"
  empty="An order on net terms is invoiced when it is placed."
  rowHref={({ order }) => orderPath(order.id)}
  rowActions={({ order, balance }) => [
    {
      ...ACTIONS.recordPayment,
      href: actionPath(order.id, 'recordPayment'),
      permission: 'payments.record',
      hidden: isZero(balance),
    },
  ]}
/>
