<script lang="ts">
  import { page } from '$app/state';
  import { Address, OrderSummary, Title } from '$lib/components';
  import { formatDate, formatMoney } from '$lib/format';
  import { orderPath } from '$lib/paths';
  import type { PageData } from './$types';

  let { order }: { order: NonNullable<PageData['order']> } = $props();

  const WAITS: Record<string, string> = {
    HeldForReview: 'We are reviewing this order before it ships. There is nothing that you need to do.',
    PendingApproval: 'This order is above your spending limit, and waits for your account to approve it.',
    Cancelled: 'This order has been cancelled.',
  };
  const { offline, invoice, card } = $derived(order);
</script>

<Title text="Thank you for your order" />
<div class="columns">
  <section class="card stack">
    <h2>Order {order.number}</h2>
    {#if WAITS[order.state]}<p class="notice warning">{WAITS[order.state]}</p>{/if}
    {#if offline && order.state === 'AwaitingPayment'}
      <p class="notice warning">
        We ship once your payment of {formatMoney(offline.balance)} arrives.
        {#if offline.dueAt}Please pay by {formatDate(offline.dueAt)}.{/if}
      </p>
    {/if}
    {#if invoice}<p>Invoice {invoice.number} is due on {formatDate(invoice.dueAt)}.</p>{/if}
    {#if offline?.instructions}<p>{offline.instructions}</p>{/if}
    {#if card?.last4}<p>Payment is by the card ending in {card.last4}.</p>{/if}
    {#if order.poNumber}<p>Your PO number is {order.poNumber}.</p>{/if}
    <p>We will send updates to {order.email}.</p>
    {#if order.shippingAddress}
      <div>
        <h3>Ship to</h3>
        <Address address={order.shippingAddress} />
      </div>
    {/if}
    <div class="row">
      <a class="button" href={orderPath(order.id, page.params.id)}>Follow this order</a>
      <a href="/products">Keep shopping</a>
    </div>
  </section>
  <section class="card stack">
    <h2>Summary</h2>
    <OrderSummary summary={order} />
  </section>
</div>
