<script lang="ts">
  import { CaptureOrderDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { DecimalField, FormDialog } from '$lib/forms';
  import { actionForm, ACTIONS } from '$lib/orders/actions';
  import type { Order } from '../order';

  let { order }: { order: Order } = $props();

  const form = actionForm({
    values: () => ({ orderId: order.id, amount: order.amountDue.amount }),
    submit: (values) => mutate(CaptureOrderDocument, values),
    success: 'Payment captured',
  });
</script>

<FormDialog
  {form}
  title="Capture the payment"
  description="It can be captured once, and the order cannot be edited after that."
  action="Capture"
  icon={ACTIONS.capture.icon}
>
  <DecimalField
    name="amount"
    label="Amount"
    required
    unit={order.amountDue.currency}
    bind:value={form.values.amount}
  />
</FormDialog>
