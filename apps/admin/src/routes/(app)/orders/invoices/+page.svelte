<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { PageHeader } from '$lib/components';
  import { isZero } from '$lib/format';
  import { actionPath, ACTIONS } from '$lib/orders/actions';
  import { invoiceColumns, invoiceStatusFilter } from '$lib/orders/invoices';
  import { orderPath } from '$lib/paths';
  import { DataTable, type Filter } from '$lib/table';

  let { data } = $props();

  const columns = invoiceColumns(
    { key: 'account', label: 'Account', value: ({ order }) => order.account, sortable: false },
    {
      key: 'email',
      label: 'Buyer',
      value: ({ order }) => order.email,
      sortable: false,
      visibility: 'optional',
    },
  );
  const filters: Filter[] = [invoiceStatusFilter, { key: 'account', label: 'Account code', type: 'text' }];
</script>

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
