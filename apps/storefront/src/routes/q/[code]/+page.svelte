<script lang="ts">
  import { ProductGrid, Title } from '$lib/components';
  import { formatMoney, plural } from '$lib/format';
  import { Form } from '$lib/forms';

  let { data } = $props();
  const { link } = $derived(data);

  const canAdd = ({ compliance }: (typeof link.lines)[number]) =>
    !compliance?.preventAddToCart && !compliance?.hideAddToCartButton;
</script>

<svelte:head><meta name="robots" content="noindex" /></svelte:head>

<div class="stack loose" class:narrow={link.fillsCart}>
  <Title text={link.name} />
  {#if link.unavailable > 0}
    <p class="notice warning">We left out {plural(link.unavailable, 'item')} that we cannot offer you.</p>
  {/if}
  {#if !link.fillsCart}
    <ProductGrid products={link.products} />
  {:else if link.lines.length > 0}
    <Form class="card stack" submit="Add to my cart" disabled={!link.lines.some(canAdd)}>
      {#each link.lines as line (line.sku)}
        <label class="check">
          <input
            type="checkbox"
            name="sku"
            value={line.sku}
            checked={canAdd(line)}
            disabled={!canAdd(line)}
          />
          <span>
            {line.name}<br />
            <span class="muted small">
              {#if !canAdd(line)}Not available to you
              {:else if line.unitPrice}{line.quantity} × {formatMoney(line.unitPrice)}
              {:else}Quantity: {line.quantity}{/if}
            </span>
          </span>
        </label>
      {/each}
      {#if link.coupon}<p class="notice">The coupon <strong>{link.coupon}</strong> comes with it.</p>{/if}
      {#if data.cartCount > 0}
        <p class="muted small">What is in your cart stays, and counts toward these quantities.</p>
      {/if}
    </Form>
  {/if}
</div>
