<script lang="ts">
  import { FulfillOrderDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Banner } from '$lib/components';
  import { FormDialog, TextField } from '$lib/forms';
  import { actionForm, ACTIONS } from '$lib/orders/actions';
  import { toLineInputs } from '$lib/orders/lines';
  import { unitsOf, type Order } from '../order';
  import UnitsField from './UnitsField.svelte';

  let { order }: { order: Order } = $props();

  const form = actionForm({
    values: () => ({
      lines: unitsOf(order, 'unshippedQuantity', 'all'),
      carrier: '',
      trackingNumber: '',
      trackingUrl: '',
    }),
    submit: ({ lines, ...tracking }, idempotencyKey) =>
      mutate(FulfillOrderDocument, {
        orderId: order.id,
        idempotencyKey,
        lines: toLineInputs(lines),
        ...tracking,
      }),
    success: 'Shipment recorded',
  });
</script>

<FormDialog
  {form}
  title="Fulfil order {order.number}"
  action="Mark as shipped"
  icon={ACTIONS.fulfill.icon}
  drawer
>
  {#if order.paymentStatus === 'authorized'}
    <Banner><p>The payment is only authorized, and shipping does not capture it.</p></Banner>
  {/if}
  <UnitsField label="Units in this shipment" bind:value={form.values.lines} />
  <div class="grid">
    <TextField name="carrier" label="Carrier" bind:value={form.values.carrier} />
    <TextField name="trackingNumber" label="Tracking number" bind:value={form.values.trackingNumber} />
  </div>
  <TextField name="trackingUrl" label="Tracking link" type="url" bind:value={form.values.trackingUrl} />
</FormDialog>
