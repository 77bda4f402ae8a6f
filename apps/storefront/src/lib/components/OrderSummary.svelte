<!-- @component The lines and totals of an order (`...OrderSummary`) or of a quote (`...QuoteSummary`). -->
<script lang="ts">
  import { page } from '$app/state';
  import type { OrderSummaryFragment } from '$graphql';
  import { formatMoney, isZero } from '$lib/format';

  let { summary }: { summary: OrderSummaryFragment } = $props();
</script>

{#snippet row(label: string, text: string, isTotal = false)}
  <div class:total={isTotal}>
    <dt>{label}</dt>
    <dd>{text}</dd>
  </div>
{/snippet}

<ul>
  {#each summary.lines as line (line.sku)}
    <li>
      <span>{line.name}</span>
      <span class="amount">{line.quantity} × {formatMoney(line.unitPrice)}</span>
    </li>
  {/each}
</ul>
<dl>
  {@render row('Subtotal', formatMoney(summary.subtotal))}
  {#each summary.promotions as { name, amount }}
    {@render row(name, isZero(amount) ? 'Applied' : `−${formatMoney(amount)}`)}
  {/each}
  {#if summary.shipping}
    {@const { name, price } = summary.shipping}
    {@render row(`Shipping: ${name}`, isZero(price) ? 'Free' : formatMoney(price))}
  {/if}
  {#each summary.fees as { name, amount }}{@render row(name, formatMoney(amount))}{/each}
  {#if !isZero(summary.taxTotal)}
    {@render row(page.data.channel.pricesIncludeTax ? 'Tax included' : 'Tax', formatMoney(summary.taxTotal))}
  {/if}
  {@render row('Total', formatMoney(summary.grandTotal), true)}
  {#if !isZero(summary.creditTotal)}
    {@render row('Store credit', `−${formatMoney(summary.creditTotal)}`)}
    {@render row('After store credit', formatMoney(summary.amountDue), true)}
  {/if}
</dl>

<style>
  li,
  div {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    padding-block: 0.25rem;
  }
  ul {
    padding-bottom: 0.6rem;
    border-bottom: 1px solid var(--line);
  }
  .amount,
  dd {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .total {
    margin-top: 0.4rem;
    padding-top: 0.6rem;
    border-top: 1px solid var(--line);
    font-size: 1.1rem;
    font-weight: 600;
  }
</style>
