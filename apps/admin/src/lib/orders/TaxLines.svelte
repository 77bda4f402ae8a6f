<script lang="ts">
  import type { OrderTaxLineFragment } from '$graphql';
  import { formatMoney } from '$lib/format';

  let { taxLines }: { taxLines: OrderTaxLineFragment[] } = $props();
</script>

{#each taxLines as { description, jurisdiction, amount, included }, index (index)}
  <p class="muted small" title={jurisdiction}>
    {description}: {formatMoney(amount)}{included ? ', included' : ''}
  </p>
{/each}
