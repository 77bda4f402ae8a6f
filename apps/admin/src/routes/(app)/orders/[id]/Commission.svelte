<script lang="ts">
  import { Card, DescriptionList } from '$lib/components';
  import { formatMoney } from '$lib/format';
  import type { Order } from './order';

  let { order }: { order: Order } = $props();
  const { commission } = $derived(order);
</script>

{#if commission}
  <Card title="Commission">
    <DescriptionList items={{ 'Sales rep': commission.rep, 'Earned so far': formatMoney(commission.net) }} />
    <div>
      {#each commission.lines as { sku, percent, base, amount } (sku)}
        <p class="muted small">
          {sku}: {formatMoney(amount)}{percent ? `, ${percent}% of ${formatMoney(base)}` : ''}
        </p>
      {/each}
    </div>
  </Card>
{/if}
