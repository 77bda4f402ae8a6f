<script lang="ts">
  import { ModifyOrderDocument, QuoteOrderEditDocument } from '$graphql';
  import { mutate, query, type Problem } from '$lib/api';
  import { AddressField, Checkbox, emptyAddress, FormDialog } from '$lib/forms';
  import { isComplete } from '$lib/forms/address';
  import { actionForm } from '$lib/orders/actions';
  import { toLineInputs, type DraftLine } from '$lib/orders/lines';
  import LinesField from '$lib/orders/LinesField.svelte';
  import { liveQuote } from '$lib/orders/live-quote.svelte';
  import ShippingMethodField from '$lib/orders/ShippingMethodField.svelte';
  import Totals from '$lib/orders/Totals.svelte';
  import type { Order } from '../order';

  let { order }: { order: Order } = $props();

  const start = () => ({
    lines: order.lines.map(({ sku, name, quantity }): DraftLine => ({ sku, name, quantity })),
    moves: false,
    shippingAddress: order.shippingAddress ?? emptyAddress(),
    shippingMethod: order.shipping?.code ?? null,
  });
  const changeOf = ({ lines, moves, shippingAddress, shippingMethod }: ReturnType<typeof start>) => ({
    orderId: order.id,
    lines: toLineInputs(lines),
    shippingAddress: moves ? shippingAddress : null,
    shippingMethod,
  });

  const form = actionForm({
    values: start,
    async submit(values, idempotencyKey): Promise<{ problems: Problem[] }> {
      const result = await mutate(ModifyOrderDocument, {
        ...changeOf(values),
        idempotencyKey,
        expectedTotal: live.total,
      });
      if (result.problems.length > 0) live.refresh();
      return result;
    },
    success: 'Order changed',
  });
  const live = liveQuote(
    () => {
      const change = changeOf(form.values);
      const isReady =
        change.lines.length > 0 && (!change.shippingAddress || isComplete(change.shippingAddress));
      return form.isOpen && isReady ? change : undefined;
    },
    async (change) => (await query(QuoteOrderEditDocument, change)).quoteOrderEdit,
  );
  const quoted = live.around(form);
</script>

<FormDialog
  form={quoted}
  title="Edit order {order.number}"
  description="Items that it has keep their price. {order.offline
    ? 'Its invoice follows the new total.'
    : 'A new total is authorized on the same card.'}"
  action="Save changes"
  drawer
>
  <LinesField bind:value={form.values.lines} quote={live.offers?.quote} />
  <hr />
  <Checkbox name="moves" label="Change the shipping address" bind:checked={form.values.moves} />
  {#if form.values.moves}
    <AddressField
      name="shippingAddress"
      label="Shipping address"
      required
      bind:value={form.values.shippingAddress}
    />
  {/if}
  <ShippingMethodField options={live.offers?.shippingOptions} bind:value={form.values.shippingMethod} />
  {#if live.offers?.quote}
    <hr />
    <Totals
      of={live.offers.quote}
      stale={live.isStale}
      more={{ 'Total before this edit': order.grandTotal }}
    />
  {/if}
</FormDialog>
