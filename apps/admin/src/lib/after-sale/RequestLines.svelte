<script lang="ts">
  import type { RequestOrderFragment } from '$graphql';
  import { Card } from '$lib/components';
  import { formatMoney } from '$lib/format';

  type Units = Array<{ sku: string; quantity: number }>;
  interface Props {
    order: RequestOrderFragment;
    /** The heading of the quantities in `lines`. */
    label: string;
    lines: Units;
    received?: Units | null;
  }
  let { order, label, lines, received }: Props = $props();
</script>

<Card title="Items" flush>
  <table class="table" aria-label="Items">
    <thead>
      <tr>
        <th>Item</th>
        <th class="number">Unit price</th>
        <th class="number">Ordered</th>
        <th class="number">{label}</th>
        {#if received}<th class="number">Received</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each lines as { sku, quantity } (sku)}
        {@const ordered = order.lines.find((line) => line.sku === sku)}
        <tr>
          <td>
            {ordered?.name}
            <p class="mono muted">{sku}</p>
          </td>
          <td class="number">{formatMoney(ordered?.unitPrice)}</td>
          <td class="number">{ordered?.quantity}</td>
          <td class="number strong">{quantity}</td>
          {#if received}<td class="number strong">
              {received.find((line) => line.sku === sku)?.quantity ?? 0}
            </td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
</Card>
