<script lang="ts">
  import { CancelOrderDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { FormDialog, TextArea } from '$lib/forms';
  import { actionForm, ACTIONS } from '$lib/orders/actions';
  import type { Order } from '../order';

  let { order }: { order: Order } = $props();

  const form = actionForm({
    values: () => ({ orderId: order.id, reason: '' }),
    submit: (values) => mutate(CancelOrderDocument, values),
    success: 'Order cancelled',
  });
</script>

<FormDialog
  {form}
  title="Cancel order {order.number}"
  description="Its stock goes back on sale, and its payment is voided or refunded. This cannot be undone."
  action="Cancel order"
  icon={ACTIONS.cancel.icon}
  danger
>
  <TextArea name="reason" label="Reason" bind:value={form.values.reason} />
</FormDialog>
