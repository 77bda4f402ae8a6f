<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Flag from '@lucide/svelte/icons/flag';
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { Badge, PageHeader, StatusBadge, Tabs, type MenuItem } from '$lib/components';
  import { actionPath } from '$lib/orders/actions';
  import { orderPath } from '$lib/paths';
  import { DataTable, type Column, type Filter } from '$lib/table';

  let { data } = $props();
  type Order = (typeof data.list.rows)[number];

  const latest = ({ fraud }: Order) => fraud?.verdicts.findLast(({ effect }) => effect !== 'outdated');
  const decisionOf = (order: Order) => (latest(order)?.pending ? 'pending' : order.fraud?.decision);
  const reasonsOf = ({ fraud }: Order) => [
    ...new Set(fraud && [...fraud.filters, ...fraud.verdicts.flatMap(({ reasons }) => reasons ?? [])]),
  ];

  const ofScreening: Column<Order>[] = [
    {
      key: 'status',
      label: 'Status',
      value: ({ fraud }) => fraud?.status,
      format: 'humanize',
      cell: statusCell,
    },
    { key: 'decision', label: 'Verdict', value: decisionOf, format: 'humanize', cell: decisionCell },
    { key: 'scorer', label: 'Scorer', value: (order) => latest(order)?.scorer, visibility: 'optional' },
    { key: 'score', label: 'Score', value: (order) => latest(order)?.score, visibility: 'optional' },
    { key: 'reasons', label: 'Reasons', value: reasonsOf, visibility: 'optional' },
    {
      key: 'mark',
      label: 'Mark',
      value: (order) => order.fraudFeedback?.at(-1)?.mark,
      format: 'humanize',
      cell: markCell,
    },
  ];
  const columns: Column<Order>[] = [
    { key: 'number', label: 'Order', visibility: 'standard' },
    { key: 'placedAt', label: 'Placed', format: 'dateTime', visibility: 'optional' },
    { key: 'email', label: 'Buyer' },
    ...ofScreening.map((column) => ({ ...column, sortable: false })),
    { key: 'state', label: 'Order state', format: 'humanize', visibility: 'optional' },
    { key: 'grandTotal', label: 'Total' },
  ];
  const filters: Filter[] = [
    {
      key: 'status',
      label: 'Status',
      type: 'select',
      options: ['held_for_review', 'clear', 'released', 'rejected'],
    },
    { key: 'decision', label: 'Verdict', type: 'select', options: ['allow', 'review', 'block'] },
    { key: 'mark', label: 'Mark', type: 'select', options: ['chargeback', 'fraud', 'not_fraud'] },
    { key: 'from', label: 'From', type: 'date' },
    { key: 'to', label: 'To', type: 'date' },
  ];

  // The order's page has these forms, with all that staff need to decide beside them.
  const rowActions = ({ id, actions, fraud }: Order): MenuItem[] => [
    {
      label: 'Release hold',
      icon: ShieldCheck,
      hidden: !actions.includes('releaseFraudHold'),
      href: actionPath(id, 'releaseFraudHold'),
    },
    { label: 'Mark', icon: Flag, permission: 'orders.mark_fraud', href: actionPath(id, 'mark') },
    {
      label: 'Cancel order',
      icon: Ban,
      danger: true,
      hidden: fraud?.status !== 'held_for_review' || !actions.includes('cancel'),
      href: actionPath(id, 'cancel'),
    },
  ];
</script>

{#snippet statusCell(order: Order)}
  <StatusBadge status={order.fraud?.status} />
  {#each reasonsOf(order).slice(0, 2) as reason (reason)}<p class="muted small">{reason}</p>{/each}
{/snippet}
{#snippet decisionCell(order: Order)}
  {@const score = latest(order)?.score ?? null}
  <StatusBadge status={decisionOf(order)} />
  {#if score !== null}<p class="muted small">Score {score}</p>{/if}
{/snippet}
{#snippet markCell({ fraudFeedback }: Order)}
  {@const last = fraudFeedback?.at(-1)}
  <StatusBadge status={last?.mark} />
  {#if last?.status === 'failed'}<Badge tone="warning">Not reported</Badge>{/if}
{/snippet}

<PageHeader
  title="Fraud"
  icon={ShieldAlert}
  description="Orders that were screened, held or marked. Open one for all of its verdicts."
/>

<Tabs
  label="Views"
  tabs={[
    { href: '/fraud', label: 'All' },
    { href: '?status=held_for_review', label: 'To review', count: data.list.data?.held.total },
  ]}
/>

<DataTable
  id="fraud"
  label="Screened orders"
  list={data.list}
  {columns}
  {filters}
  {rowActions}
  searchPlaceholder="Search by number, email or PO"
  empty="Switch on a fraud scorer among the extensions. Orders that the gateway holds appear here too."
  rowHref={({ id }) => `${orderPath(id)}#fraud`}
/>
