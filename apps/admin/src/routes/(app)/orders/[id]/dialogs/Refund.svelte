<script lang="ts">
  import { Decimal } from 'decimal.js';
  import { RefundOrderDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Banner } from '$lib/components';
  import { formatMoney, isZero } from '$lib/format';
  import { Checkbox, DecimalField, FormDialog, SelectField, TextArea } from '$lib/forms';
  import { actionForm, ACTIONS } from '$lib/orders/actions';
  import { toLineInputs } from '$lib/orders/lines';
  import { unitsOf, type Order } from '../order';
  import UnitsField from './UnitsField.svelte';

  let { order }: { order: Order } = $props();

  const WAYS = [
    { value: 'lines', label: 'Some items' },
    { value: 'amount', label: 'An amount' },
    { value: 'rest', label: 'All that is left' },
  ];
  const RESTOCK = [
    { value: 'true', label: 'All units go back on sale' },
    { value: 'false', label: 'No unit goes back on sale' },
  ];

  const isClosed = $derived(order.state === 'Cancelled' || order.state === 'Refunded');
  const isUncaptured = $derived(order.paymentStatus === 'authorized');
  const hasFailed = $derived(!isZero(order.failedRefundTotal));
  const form = actionForm({
    values: () => ({
      way: isClosed || isUncaptured ? 'rest' : hasFailed ? 'amount' : 'lines',
      lines: unitsOf(order, 'refundableQuantity', 'none'),
      amount: hasFailed ? order.failedRefundTotal.amount : null,
      restock: null as string | null,
      toStoreCredit: false,
      reason: '',
    }),
    submit: ({ way, lines, amount, restock, ...rest }, idempotencyKey) =>
      mutate(RefundOrderDocument, {
        orderId: order.id,
        idempotencyKey,
        lines: way === 'lines' ? toLineInputs(lines) : null,
        amount: way === 'amount' ? amount : null,
        restock: restock && way !== 'amount' ? restock === 'true' : null,
        ...rest,
      }),
    success: 'Refund granted',
  });

  /** The API may round a line's share the other way. */
  const estimate = $derived.by(() => {
    const { amount, currency } = order.grandTotal;
    const shares = order.lines.map(({ sku, total, quantity }) =>
      new Decimal(total.amount)
        .times(form.values.lines.find((line) => line.sku === sku)?.quantity ?? 0)
        .div(quantity),
    );
    return { amount: Decimal.sum(0, ...shares).toFixed(amount.split('.')[1]?.length ?? 0), currency };
  });
</script>

<FormDialog
  {form}
  title="Refund order {order.number}"
  action="Refund"
  icon={ACTIONS.refund.icon}
  danger
  drawer
>
  {#if isClosed}
    <Banner><p>The order is closed. This tries again to return the money that is still out.</p></Banner>
  {:else}
    {#if hasFailed}
      <Banner tone="warning">
        <p>A refund of {formatMoney(order.failedRefundTotal)} failed. Refund that amount to try it again.</p>
      </Banner>
    {/if}
    {#if isUncaptured}
      <Banner>
        <p>
          Nothing is captured yet, so this voids the whole payment and closes the order. To charge less, edit
          the order or capture less.
        </p>
      </Banner>
    {:else}
      <SelectField
        name="way"
        label="What to refund"
        hint="{formatMoney(order.refundableTotal)} is left to refund."
        options={WAYS}
        bind:value={form.values.way}
      />
    {/if}
    {#if form.values.way === 'lines'}
      <UnitsField label="Units to refund" bind:value={form.values.lines} />
      <p role="status">
        About <strong>{formatMoney(estimate)}</strong> with tax. Shipping and fees are not refunded.
      </p>
    {/if}
    {#if form.values.way === 'amount'}
      <DecimalField
        name="amount"
        label="Amount"
        required
        unit={order.grandTotal.currency}
        bind:value={form.values.amount}
      />
    {:else}
      <SelectField
        name="restock"
        label="Stock"
        empty="Only unshipped units go back on sale"
        options={RESTOCK}
        bind:value={form.values.restock}
      />
    {/if}
    {#if !isUncaptured}
      <Checkbox
        name="toStoreCredit"
        label="Give it as store credit"
        bind:checked={form.values.toStoreCredit}
      />
    {/if}
    <TextArea name="reason" label="Reason" bind:value={form.values.reason} />
  {/if}
</FormDialog>
