<!-- @component What an order or a quote comes to. -->
<script lang="ts">
  import type { OrderTaxLineFragment } from '$graphql';
  import { formatMoney, isZero, type Money } from '$lib/format';
  import type { Quote } from './live-quote.svelte';
  import TaxLines from './TaxLines.svelte';

  interface Props {
    of: Omit<Quote, 'optionalFees'>;
    /** More rows, below the total. Those that are zero are left out. */
    more?: Record<string, Money | undefined>;
    stale?: boolean;
  }
  let { of, more, stale }: Props = $props();

  const included = $derived(of.lines.some(({ taxLines }) => taxLines.some((tax) => tax.included)));
  const below = $derived({
    ...(!isZero(of.creditTotal) && { 'Store credit': of.creditTotal, 'The rest': of.amountDue }),
    ...more,
  });
</script>

{#snippet row(label: string, amount: string, taxLines: OrderTaxLineFragment[] = [])}
  <div>
    <dt>{label}<TaxLines taxLines={taxLines.filter((tax) => !isZero(tax.amount))} /></dt>
    <dd class="number">{amount}</dd>
  </div>
{/snippet}

<dl class:muted={stale} aria-busy={stale}>
  {@render row('Subtotal', formatMoney(of.subtotal))}
  {#each of.promotions as { name, coupon, amount, freeShipping }, index (index)}
    {@render row(
      coupon ? `${name} (${coupon})` : name,
      freeShipping && isZero(amount) ? 'Free shipping' : `−${formatMoney(amount)}`,
    )}
  {/each}
  {#if of.shipping}
    {@render row(`Shipping: ${of.shipping.name}`, formatMoney(of.shipping.price), of.shipping.taxLines)}
  {/if}
  {#each of.fees as { name, amount, taxLines }, index (index)}
    {@render row(name, formatMoney(amount), taxLines)}
  {/each}
  {@render row(included ? 'Tax, with that in the prices' : 'Tax', formatMoney(of.taxTotal))}
  <div class="total strong">
    <dt>Total</dt>
    <dd class="number">{formatMoney(of.grandTotal)}</dd>
  </div>
  {#each Object.entries(below) as [label, amount] (label)}
    {#if amount && !isZero(amount)}{@render row(label, formatMoney(amount))}{/if}
  {/each}
</dl>

<style>
  dl {
    display: grid;
    gap: 6px;
  }
  div {
    display: flex;
    justify-content: space-between;
    gap: 16px;
  }
  .total {
    padding-top: 8px;
    border-top: 1px solid var(--border);
    font-size: var(--text-lg);
  }
</style>
