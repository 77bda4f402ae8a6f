<script lang="ts">
  import type { MoneyFragment } from '$graphql';
  import { formatMoney } from '$lib/format';

  let { price, compareAtPrice }: { price: MoneyFragment; compareAtPrice?: MoneyFragment | null } = $props();
</script>

<span class:reduced={compareAtPrice}>{formatMoney(price)}</span>
{#if compareAtPrice}
  <s class="muted"><span class="visually-hidden">instead of</span> {formatMoney(compareAtPrice)}</s>
{/if}

<style>
  .reduced {
    color: var(--accent);
    font-weight: 600;
  }
  s {
    font-size: 0.85em;
  }
</style>
