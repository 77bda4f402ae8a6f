<script lang="ts">
  import type { OrderDetailFragment } from '$graphql';
  import { Status } from '$lib/account';
  import { cardName } from '$lib/cards';
  import { formatDate, formatMoney, humanize, isZero } from '$lib/format';

  let { order }: { order: OrderDetailFragment } = $props();
  const { paymentStatus, card, invoice, offline, refundedTotal, pendingRefundTotal } = $derived(order);
  const dueAt = $derived(invoice?.dueAt ?? offline?.dueAt);

  const STATUSES: Record<string, string> = {
    authorized: 'Reserved, not yet charged',
    captured: 'Paid',
    voided: 'Not charged',
    not_required: 'Nothing to pay',
  };
</script>

<section class="card stack">
  <h2>Payment</h2>
  <dl class="facts">
    <dt>Status</dt>
    <dd>{STATUSES[paymentStatus] ?? humanize(paymentStatus)}</dd>
    {#if card}<dt>Card</dt>
      <dd>{cardName(card)}</dd>{/if}
    {#if invoice}<dt>Invoice</dt>
      <dd>No. {invoice.number} <Status status={invoice.status} /></dd>{/if}
    {#if offline && !isZero(offline.balance)}
      <dt>To pay</dt>
      <dd>{formatMoney(offline.balance)}{dueAt ? ` by ${formatDate(dueAt)}` : ''}</dd>
      {#if offline.instructions}<dt>How</dt>
        <dd>{offline.instructions}</dd>{/if}
    {/if}
    {#if !isZero(refundedTotal)}<dt>Refunded</dt>
      <dd>{formatMoney(refundedTotal)}</dd>{/if}
    {#if !isZero(pendingRefundTotal)}<dt>Refund to come</dt>
      <dd>{formatMoney(pendingRefundTotal)}</dd>{/if}
  </dl>
</section>
