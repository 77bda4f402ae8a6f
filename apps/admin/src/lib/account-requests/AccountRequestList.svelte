<!-- @component The table of registrations, or of changes. -->
<script lang="ts" module>
  import type { AccountRequestsQuery } from '$graphql';

  export type Row = AccountRequestsQuery['list']['rows'][number];
</script>

<script lang="ts">
  import { DataTable, type Column, type Filter, type List } from '$lib/table';

  interface Props {
    /** Also the first part of the pages' paths. */
    id: 'registrations' | 'pending-changes';
    label: string;
    list: List<Row>;
    /** The column that only this kind has. */
    own: Column<Row>;
    empty: string;
  }
  let { own, ...table }: Props = $props();

  const columns: Column<Row>[] = $derived([
    { key: 'companyName', label: 'Company', visibility: 'standard' },
    { key: 'number', label: 'Number', visibility: 'optional' },
    { key: 'status', label: 'Status', format: 'status' },
    { key: 'email', label: 'Asked by', sortable: false },
    { ...own, sortable: false },
    { key: 'account', label: 'Account', format: 'code', visibility: 'optional', sortable: false },
    { key: 'createdAt', label: 'Asked', format: 'date' },
    { key: 'decidedAt', label: 'Decided', format: 'date', visibility: 'optional', sortable: false },
  ]);
  const filters: Filter[] = [
    {
      key: 'status',
      label: 'Status',
      type: 'select',
      options: ['pending', 'approved', 'rejected', 'withdrawn'],
    },
  ];
</script>

<DataTable
  {...table}
  {columns}
  {filters}
  searchPlaceholder="Search by company, email or number"
  rowHref={({ id }) => `/${table.id}/${id}`}
/>
