<script lang="ts">
  import Repeat from '@lucide/svelte/icons/repeat';
  import { PageHeader } from '$lib/components';
  import { DataTable, type Column, type Filter } from '$lib/table';
  import { actionsOn, cadenceOf, nameOf } from './recurring';

  let { data } = $props();
  type Row = (typeof data.list.rows)[number];

  const columns: Column<Row>[] = [
    { key: 'name', label: 'Name', visibility: 'standard', value: nameOf },
    { key: 'email', label: 'Buyer', sortable: false },
    { key: 'account', label: 'Account' },
    { key: 'channel', label: 'Channel', visibility: 'optional', sortable: false },
    { key: 'cadence', label: 'Cadence', value: cadenceOf, sortable: false },
    { key: 'status', label: 'Status', format: 'status' },
    { key: 'nextDate', label: 'Next order', format: 'date' },
    { key: 'failuresInARow', label: 'Failures' },
    { key: 'createdAt', label: 'Created', format: 'date', visibility: 'optional' },
  ];
  const filters: Filter[] = [
    { key: 'status', label: 'Status', type: 'select', options: ['ACTIVE', 'PAUSED', 'CANCELLED'] },
    { key: 'account', label: 'Account code', type: 'text' },
  ];
</script>

<PageHeader
  title="Recurring orders"
  icon={Repeat}
  description="Goods that buyers have ordered on a schedule."
/>

<DataTable
  id="recurring-orders"
  label="Recurring orders"
  list={data.list}
  {columns}
  {filters}
  searchPlaceholder="Search by name or email"
  empty="Buyers set these up in the storefront."
  rowHref={({ id }) => `/orders/recurring/${id}`}
  rowActions={actionsOn}
/>
