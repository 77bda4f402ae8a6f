<script lang="ts">
  import { page } from '$app/state';
  import { Done, Status } from '$lib/account';
  import { poText } from '$lib/account/orders';
  import { Address, OrderSummary, Title } from '$lib/components';
  import { formatDate } from '$lib/format';
  import { Form } from '$lib/forms';
  import { orderPath } from '$lib/paths';
  import AfterSale from './AfterSale.svelte';
  import Approval from './Approval.svelte';
  import { canClaim, canReturn, underOrder } from './order';
  import Payment from './Payment.svelte';
  import Shipments from './Shipments.svelte';

  let { data, form } = $props();
  const { order } = $derived(data);
  const { isOwn } = $derived(order);
</script>

<Done />
<div class="stack tight">
  {#if isOwn}<a class="small" href="/account/orders">All orders</a>{/if}
  <div class="row"><Title text="Order {order.number}" /><Status status={order.state} /></div>
  <p class="muted">
    Placed on {formatDate(order.placedAt)} by {order.email}{order.poNumber
      ? `, ${poText(order.poNumber)}`
      : ''}.
    {#if order.replacesOrderId && isOwn}It replaces goods of <a href={orderPath(order.replacesOrderId)}>
        an earlier order
      </a>.{/if}
  </p>
</div>

<div class="row actions">
  <Form action={underOrder(page, '?/reorder')} submit="Order again" secondary />
  {#if isOwn && order.actions.includes('modify')}
    <a class="button secondary" href={underOrder(page, '/edit')}>Edit order</a>
  {/if}
  {#if isOwn}<a class="button secondary" href="/account/recurring/new?order={order.id}">
      Repeat on a schedule
    </a>{/if}
  {#if canClaim(order)}<a class="button secondary" href={underOrder(page, '/claim')}>
      Report loss or damage
    </a>{/if}
  {#if canReturn(order)}<a class="button secondary" href={underOrder(page, '/return')}>Return items</a>{/if}
</div>
{#if form && 'leftOut' in form}
  <div class="notice warning" role="alert">
    <p>Not everything could go in <a href="/cart">your cart</a>.</p>
    {#each form.leftOut ?? [] as message}<p>{message}</p>{/each}
  </div>
{/if}

<div class="columns">
  <div class="stack loose">
    {#if order.approval}<Approval {order} approval={order.approval} />{/if}
    <Shipments {order} />
    <AfterSale {order} {isOwn} />
    <section class="card stack">
      <h2>Items</h2>
      <OrderSummary summary={order} />
    </section>
  </div>
  <div class="stack loose">
    <Payment {order} />
    {#if order.shippingAddress}
      <section class="card stack">
        <h2>Ships to</h2>
        <Address address={order.shippingAddress} />
      </section>
    {/if}
  </div>
</div>

<style>
  .actions {
    gap: 0.5rem;
    @media (width < 40rem) {
      flex-direction: column;
      align-items: stretch;
    }
  }
  a.small {
    align-self: start;
  }
</style>
