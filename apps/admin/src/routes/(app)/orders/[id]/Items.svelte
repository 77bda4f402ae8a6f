<script lang="ts">
  import { Badge, Card } from '$lib/components';
  import { formatMoney, isZero } from '$lib/format';
  import TaxLines from '$lib/orders/TaxLines.svelte';
  import Totals from '$lib/orders/Totals.svelte';
  import type { Order } from './order';

  let { order }: { order: Order } = $props();
</script>

<Card title="Items" flush>
  <table class="table" aria-label="Items">
    <thead>
      <tr>
        <th>Product</th>
        <th class="number">Price</th>
        <th class="number">Quantity</th>
        <th class="number">Total with tax</th>
      </tr>
    </thead>
    <tbody>
      {#each order.lines as line (line.sku)}
        <tr>
          <td>
            <div class="row">
              <span class="strong">{line.name}</span><span class="mono muted">{line.sku}</span>
              {#if line.fulfilledQuantity}<Badge tone="success">{line.fulfilledQuantity} shipped</Badge>{/if}
              {#if line.refundedQuantity}<Badge>{line.refundedQuantity} refunded</Badge>{/if}
              {#if line.claimedQuantity}<Badge>{line.claimedQuantity} claimed</Badge>{/if}
            </div>
            {#if !isZero(line.discount)}<p class="muted small">
                Discount: −{formatMoney(line.discount)}
              </p>{/if}
            <TaxLines taxLines={line.taxLines} />
          </td>
          <td class="number">{formatMoney(line.unitPrice)}</td>
          <td class="number">{line.quantity}</td>
          <td class="number">{formatMoney(line.total)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  <div class="totals">
    <Totals
      of={order}
      more={{
        Paid: order.capturedTotal,
        'Still owed': order.offline?.balance,
        'Let off': order.offline?.waived,
        Refunded: order.refundedTotal,
        'Refund on its way': order.pendingRefundTotal,
        'Refund that failed': order.failedRefundTotal,
      }}
    />
  </div>
</Card>

<style>
  td {
    padding-block: 10px;
    vertical-align: baseline;
  }
  .row {
    row-gap: 0;
  }
  .totals {
    padding: var(--gap) var(--inset);
    border-top: 1px solid var(--border);
  }
</style>
