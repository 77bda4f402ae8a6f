<script lang="ts">
  import { page } from '$app/state';
  import { Messages, Price, RichText, Title } from '$lib/components';
  import { formatMoney, isSoldOut } from '$lib/format';
  import { Field, Form } from '$lib/forms';
  import { brandPath, categoryPath, collectionPath } from '$lib/paths';
  import Gallery from './Gallery.svelte';

  let { data, form } = $props();

  const FEW = 10;
  const { product, compliance } = $derived(data);
  const variants = $derived(product?.variants ?? []);
  const variant = $derived(
    variants.find(({ sku }) => sku === page.url.searchParams.get('sku')) ??
      variants.find((variant) => variant.price && !isSoldOut(variant)) ??
      variants[0],
  );
  const traits = $derived(
    new Map([...(product?.traits ?? []), ...(variant?.traits ?? [])].map((trait) => [trait.key, trait])),
  );
</script>

<svelte:head>
  {#if !product}<meta name="robots" content="noindex" />{/if}
  {#if product?.descriptionText}<meta
      name="description"
      content={product.descriptionText.slice(0, 160)}
    />{/if}
</svelte:head>

{#if !product}
  <div class="empty">
    <Title text="This product is not available" />
    <Messages messages={compliance.messages} at="product_page" />
    <a class="button" href="/products">Browse the shop</a>
  </div>
{:else}
  <div class="product">
    <Gallery name={product.name} images={product.images} />
    <div class="stack">
      <div>
        {#if product.brand}<a class="eyebrow" href={brandPath(product.brand.slug)}>
            {product.brand.name}
          </a>{/if}
        <Title text={product.name} />
      </div>
      {#if variant?.price}
        <p class="price"><Price price={variant.price} compareAtPrice={variant.compareAtPrice} /></p>
      {:else if !compliance.hidePrices}
        <p class="muted">This is not on sale at the moment.</p>
      {/if}
      {#if variants.length > 1}
        <nav
          class="chips"
          aria-label="Variants"
          data-sveltekit-replacestate
          data-sveltekit-noscroll
          data-sveltekit-keepfocus
        >
          {#each variants as { sku, name, options } (sku)}
            <a
              class="chip"
              href="?{new URLSearchParams({ sku })}"
              aria-current={sku === variant?.sku || undefined}
            >
              {name || options.map(({ value }) => value).join(' / ') || sku}
            </a>
          {/each}
        </nav>
      {/if}
      {#if variant}
        {#if variant.priceTiers.length > 0}
          <ul class="small">
            {#each variant.priceTiers as { minQuantity, price }}
              <li>{minQuantity} or more: <strong>{formatMoney(price)}</strong> each</li>
            {/each}
          </ul>
        {/if}
        <p class="row">
          {#if isSoldOut(variant)}
            <span class="badge danger">Sold out</span>
          {:else if variant.available !== null && variant.available <= FEW}
            <span class="badge warning">Only {variant.available} left</span>
          {:else}
            <span class="badge success">In stock</span>
          {/if}
          <span class="muted small">SKU {variant.sku}</span>
        </p>
      {/if}
      <Messages messages={compliance.messages} at="product_page" />
      {#if variant && !compliance.hideAddToCartButton}
        <Form>
          <input type="hidden" name="sku" value={variant.sku} />
          <div class="buy">
            {#if compliance.hideQuantity}
              <input type="hidden" name="quantity" value="1" />
            {:else}
              <Field name="quantity" label="Quantity" type="number" min="1" value="1" required />
            {/if}
            <button
              class="button"
              disabled={compliance.preventAddToCart ||
                isSoldOut(variant) ||
                (!variant.price && !compliance.hidePrices)}
            >
              Add to cart
            </button>
          </div>
        </Form>
        {#if form?.message}<a class="button secondary" href="/cart">View cart</a>{/if}
      {/if}
      {#if product.descriptionHtml}<RichText html={product.descriptionHtml} />{/if}
      <dl class="small">
        {#each traits.values() as { key, name, value } (key)}
          <div>
            <dt class="muted">{name.replaceAll('_', ' ')}</dt>
            <dd>{value}</dd>
          </div>
        {/each}
      </dl>
      <p class="row small">
        {#each product.categories as { name, slug }}<a href={categoryPath(slug)}>{name}</a>{/each}
        {#each product.collections as { name, slug }}<a href={collectionPath(slug)}>{name}</a>{/each}
      </p>
    </div>
  </div>
{/if}

<style>
  .product {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    align-items: start;
    gap: 1.5rem 3.5rem;
  }
  .price {
    font-size: 1.5rem;
  }
  .buy {
    display: flex;
    align-items: end;
    gap: 0.75rem;
    :global(.field) {
      width: 6.5rem;
    }
    button {
      flex: 1;
    }
  }
  dl div {
    display: grid;
    grid-template-columns: 9rem minmax(0, 1fr);
    padding-block: 0.45rem;
    border-top: 1px solid var(--line);
  }
  dt::first-letter {
    text-transform: uppercase;
  }
</style>
