<script lang="ts">
  import type { LineInput, OrderDetailFragment } from '$graphql';

  let { order, lines }: { order: OrderDetailFragment; lines: LineInput[] } = $props();
</script>

<ul>
  {#each lines as { sku, quantity } (sku)}
    <li>{quantity} × {order.lines.find((line) => line.sku === sku)?.name ?? sku}</li>
  {/each}
</ul>
