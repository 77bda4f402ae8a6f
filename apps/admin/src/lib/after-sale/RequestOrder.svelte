<!-- @component The side column of a claim or a return. -->
<script lang="ts">
  import type { RequestOrderFragment } from '$graphql';
  import { AddressLines, Card, DescriptionList, StatusBadge } from '$lib/components';
  import { formatDate, formatMoney } from '$lib/format';
  import { accountPath, orderPath } from '$lib/paths';
  import { can } from '$lib/session';

  let { order }: { order: RequestOrderFragment } = $props();
</script>

{#snippet number()}<a href={orderPath(order.id)}>Order {order.number}</a>{/snippet}
{#snippet orderState()}<StatusBadge status={order.state} />{/snippet}
{#snippet payment()}<StatusBadge status={order.paymentStatus} />{/snippet}
{#snippet account()}<a href={accountPath(order.account!)}>{order.account}</a>{/snippet}

<div class="stack">
  <Card title="Order">
    <DescriptionList
      items={{
        Number: number,
        Placed: formatDate(order.placedAt),
        State: orderState,
        Payment: payment,
        Total: formatMoney(order.grandTotal),
        Buyer: order.email,
        Account: order.account && can('customers.view') ? account : (order.account ?? undefined),
      }}
    />
  </Card>
  <Card title="Delivery">
    <AddressLines address={order.shippingAddress} />
    {#each order.fulfillments as { id, carrier, trackingNumber, tracking, createdAt } (id)}
      <div>
        <p class="row between">
          <span class="strong">Shipped {formatDate(createdAt)}</span>
          {#if tracking}<StatusBadge status={tracking.status} />{/if}
        </p>
        <p class="muted">{[carrier, trackingNumber].filter(Boolean).join(' · ') || 'No tracking number'}</p>
      </div>
    {/each}
  </Card>
</div>
