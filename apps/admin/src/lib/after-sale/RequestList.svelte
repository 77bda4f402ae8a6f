<!-- @component The table of claims, or of returns. -->
<script
  lang="ts"
  generics="Row extends { id: string; number: string; status: string; reason: string; createdAt: string; lines: Array<{ quantity: number }>; order: { id: string; number: string; email: string; account: string | null } }"
>
  import { orderPath } from '$lib/paths';
  import { DataTable, type Column, type Filter, type List } from '$lib/table';

  interface Props {
    noun: 'Claim' | 'Return';
    list: List<Row>;
    statuses: string[];
    /** They follow the columns that both kinds have. */
    more: Array<Column<Row>>;
    pathOf: (id: string) => string;
    empty: string;
  }
  let { noun, list, statuses, more, pathOf, empty }: Props = $props();

  const columns: Column<Row>[] = $derived([
    { key: 'number', label: noun, visibility: 'standard' },
    { key: 'status', label: 'Status', format: 'status' },
    { key: 'order', label: 'Order', value: ({ order }) => order.number, cell: orderCell, sortable: false },
    { key: 'buyer', label: 'Buyer', value: ({ order }) => order.email, sortable: false },
    {
      key: 'account',
      label: 'Account',
      value: ({ order }) => order.account,
      visibility: 'optional',
      sortable: false,
    },
    // A claim's is a slug, and a return's is the buyer's own words.
    { key: 'reason', label: 'Reason', format: noun === 'Claim' ? 'humanize' : undefined },
    {
      key: 'units',
      label: 'Units',
      value: ({ lines }) => lines.reduce((units, { quantity }) => units + quantity, 0),
      visibility: 'optional',
      sortable: false,
    },
    { key: 'createdAt', label: 'Opened', format: 'date' },
    ...more.map((column) => ({ ...column, sortable: false })),
  ]);
  const filters: Filter[] = $derived([
    { key: 'status', label: 'Status', type: 'select', options: statuses },
    { key: 'from', label: 'From', type: 'date' },
    { key: 'to', label: 'To', type: 'date' },
  ]);
</script>

{#snippet orderCell({ order }: Row)}<a href={orderPath(order.id)}>{order.number}</a>{/snippet}

<DataTable
  id="{noun.toLowerCase()}s"
  label="{noun}s"
  {list}
  {columns}
  {filters}
  {empty}
  searchPlaceholder="Search by number, order or email"
  rowHref={({ id }) => pathOf(id)}
/>
