<script lang="ts">
  import { Messages, ProductImage, Title } from '$lib/components';
  import { formatMoney } from '$lib/format';
  import { Form } from '$lib/forms';
  import { productPath } from '$lib/paths';

  let { data } = $props();

  const cart = $derived(data.cart);
  const isOpen = $derived(cart?.status === 'OPEN');
</script>

{#if !cart?.lines.length}
  <div class="empty">
    <Title text="Your cart is empty" />
    <a class="button" href="/products">Browse the shop</a>
  </div>
{:else}
  <Title text="Your cart" />
  <Messages messages={cart.complianceMessages} at="cart_header" />
  <div class="columns">
    <ul>
      {#each cart.lines as { sku, name, quantity, unitPrice, total, product, compliance } (sku)}
        <li>
          <ProductImage name={product?.name ?? sku} images={product?.images} />
          <div class="stack tight">
            <div class="heading">
              {#if product}
                <a href="{productPath(product.slug)}?{new URLSearchParams({ sku })}">{name}</a>
              {:else}
                <span>{sku} <span class="badge danger">No longer on sale</span></span>
              {/if}
              {#if total}<strong>{formatMoney(total)}</strong>{/if}
            </div>
            {#if unitPrice}<p class="muted small">{quantity} × {formatMoney(unitPrice)}</p>{/if}
            <Form name={sku} auto>
              <input type="hidden" name="sku" value={sku} />
              <fieldset class="row" disabled={!isOpen}>
                {#if !compliance?.hideQuantity}
                  <input
                    type="number"
                    name="quantity"
                    value={quantity}
                    min="0"
                    required
                    aria-label="Quantity of {name ?? sku}"
                  />
                  <!-- First, so that Enter does not remove the line. -->
                  <button class="link without-js">Update</button>
                {/if}
                <button class="link" name="remove" formnovalidate aria-label="Remove {name ?? sku}">
                  Remove
                </button>
              </fieldset>
            </Form>
            <Messages messages={compliance?.messages} at="cart_inline" />
          </div>
        </li>
      {/each}
    </ul>
    <div class="card stack">
      <p class="row spread"><span>Subtotal</span> <strong>{formatMoney(cart.subtotal)}</strong></p>
      <p class="muted small">Shipping, tax and coupons come at checkout.</p>
      {#if !isOpen}
        <p class="notice">A payment for this cart is under way.</p>
        <a class="button" href="/checkout">Go on with it</a>
      {:else if cart.preventsCheckout}
        <Messages messages={cart.complianceMessages} at="checkout" />
        <p class="notice danger">Something in your cart cannot be ordered.</p>
        <a class="button secondary" href="/checkout">
          {cart.shippingAddress ? 'Change the address' : 'Enter an address'}
        </a>
      {:else}
        <a class="button" href="/checkout">Check out</a>
      {/if}
    </div>
  </div>
{/if}

<style>
  li {
    display: grid;
    grid-template-columns: clamp(4.5rem, 12vw, 7rem) minmax(0, 1fr);
    gap: 1rem;
    padding-block: 1.25rem;
    border-top: 1px solid var(--line);
  }
  .heading {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    a {
      min-width: 0;
      color: inherit;
      font: 1.1rem / 1.35 var(--serif);
      text-decoration: none;
    }
  }
  input[type='number'] {
    width: 5.5rem;
  }
</style>
