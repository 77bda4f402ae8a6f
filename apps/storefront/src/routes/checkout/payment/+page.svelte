<script lang="ts">
  import { Address, Messages, OrderSummary, Problems, Title } from '$lib/components';
  import Coupons from './Coupons.svelte';
  import Delivery from './Delivery.svelte';
  import Payment from './Payment.svelte';

  let { data } = $props();

  const { cart, quote } = $derived(data);
  const said = $derived(cart.complianceMessages.filter(({ placement }) => placement === 'checkout'));
</script>

<Title text="Checkout" />
<Messages messages={said} at="checkout" />
<div class="columns">
  <section class="card stack tight">
    <div class="row spread">
      <h2>Ship to</h2>
      <a href="/checkout">Change</a>
    </div>
    <Address address={data.address} />
    <p class="muted">{cart.email ?? data.me?.email}</p>
  </section>
  <section class="card stack">
    <h2>Delivery</h2>
    <Messages messages={cart.complianceMessages} at="above_shipping" />
    {#if quote}
      <Delivery {data} {quote} />
    {:else}
      <Problems
        problems={data.problems.filter(({ message }) => !said.some(({ text }) => text === message))}
      />
      <p>
        This order cannot be placed as it is. Change <a href="/cart">the cart</a> or
        <a href="/checkout">the address</a>.
      </p>
    {/if}
  </section>
  {#if quote || cart.coupons.length > 0}
    <section class="card stack summary">
      <h2>Your order</h2>
      {#if quote}<OrderSummary summary={quote} />{/if}
      <Coupons coupons={cart.coupons} />
    </section>
  {/if}
  {#if quote}
    <section class="card stack">
      <h2>Payment</h2>
      <Payment {data} {quote} />
    </section>
  {/if}
</div>

<style>
  section {
    grid-column: 1;
  }
  @media (width >= 56rem) {
    .summary {
      position: sticky;
      top: 1.5rem;
      grid-area: 1 / 2 / span 3;
    }
  }
</style>
