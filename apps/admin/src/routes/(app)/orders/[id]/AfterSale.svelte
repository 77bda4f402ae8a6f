<script lang="ts">
  import { Card } from '$lib/components';
  import { humanize } from '$lib/format';
  import { claimPath, returnPath } from '$lib/paths';
  import { DataTable, type Column } from '$lib/table';
  import { describeUnits, type Order } from './order';

  let { order }: { order: Order } = $props();

  const rows = $derived([
    ...order.claims.map((claim) => ({
      ...claim,
      name: `Claim ${claim.number}`,
      reason: humanize(claim.reason),
      href: claimPath(claim.id),
    })),
    ...order.returnRequests.map((request) => ({
      ...request,
      name: `Return ${request.number}`,
      href: returnPath(request.id),
    })),
  ]);
  type Row = (typeof rows)[number];
  const columns: Column<Row>[] = [
    { key: 'name', label: 'Request' },
    { key: 'lines', label: 'For', value: ({ lines }) => describeUnits(lines) },
    { key: 'reason', label: 'Reason' },
    { key: 'status', label: 'Status', format: 'status' },
    { key: 'createdAt', label: 'Entered', format: 'date' },
  ];
</script>

{#if rows.length > 0}
  <Card title="Claims and returns" flush>
    <DataTable
      id="order-requests"
      label="Claims and returns"
      plain
      {rows}
      {columns}
      rowHref={({ href }) => href}
    />
  </Card>
{/if}
