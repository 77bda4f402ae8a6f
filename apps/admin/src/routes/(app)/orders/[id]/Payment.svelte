<script lang="ts">
  import { Card, DescriptionList, StatusBadge } from '$lib/components';
  import { describeCard } from '$lib/customers/format';
  import { formatDate } from '$lib/format';
  import { nameOfActor, type Order } from './order';

  let { order }: { order: Order } = $props();
  const { card, invoice, approval } = $derived(order);
</script>

{#snippet invoiced()}<div class="row">
    {invoice?.number}<StatusBadge status={invoice?.status} />
  </div>{/snippet}
{#snippet approved()}
  <StatusBadge status={approval?.status} />
  {#if approval?.decidedBy}<p class="muted">{nameOfActor(approval.decidedBy)}</p>{/if}
  {#if approval?.note}<p>{approval.note}</p>{/if}
{/snippet}

<Card title="Payment">
  {#snippet actions()}<StatusBadge status={order.paymentStatus} />{/snippet}
  <DescriptionList
    items={{
      Method: order.paymentMethod,
      Card: card?.last4 ? describeCard(card) : undefined,
      Invoice: invoice ? invoiced : undefined,
      Due: invoice ? formatDate(invoice.dueAt) : undefined,
      Approval: approval ? approved : undefined,
    }}
  />
</Card>
