<script lang="ts">
  import type { DashboardAccountQueuesQuery, DashboardQueuesQuery } from '$graphql';
  import { Badge, Card } from '$lib/components';
  import { formatNumber } from '$lib/format';

  type Counts = Partial<DashboardQueuesQuery & DashboardAccountQueuesQuery>;
  let { queues }: { queues: Counts } = $props();

  const QUEUES: Array<[keyof Counts, label: string, href: string]> = [
    ['held', 'Fraud holds to review', '/orders?state=HeldForReview'],
    ['toApprove', 'Orders to approve', '/orders/approvals'],
    ['toShip', 'Orders to ship', '/orders?state=AwaitingFulfillment'],
    ['partlyShipped', 'Orders partly shipped', '/orders?state=PartiallyFulfilled'],
    ['toCapture', 'Payments not yet captured', '/orders?paymentStatus=authorized'],
    ['unpaid', 'Advance payments to record', '/orders?state=AwaitingPayment'],
    ['overdue', 'Overdue invoices', '/orders/invoices?status=overdue'],
    ['claims', 'Claims to decide', '/claims?status=submitted'],
    ['returns', 'Returns to decide', '/returns?status=requested'],
    ['toReceive', 'Returns to receive', '/returns?status=approved'],
    ['registrations', 'Registrations to decide', '/registrations?status=pending'],
    ['changes', 'Account changes to decide', '/pending-changes?status=pending'],
  ];
</script>

<Card title="Waiting for staff" flush>
  <ul>
    {#each QUEUES.filter(([key]) => queues[key]) as [key, label, href] (key)}
      {@const { total } = queues[key]!}
      <li>
        <a class="menu-item" {href}>
          <span class={['grow', { muted: total === 0 }]}>{label}</span>
          <Badge tone={total > 0 ? 'info' : 'neutral'}>{formatNumber(total)}</Badge>
        </a>
      </li>
    {/each}
  </ul>
</Card>

<style>
  ul {
    margin: 0;
    padding: 8px 12px;
    list-style: none;
  }
</style>
