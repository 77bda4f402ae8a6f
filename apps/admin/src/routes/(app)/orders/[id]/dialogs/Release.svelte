<script lang="ts">
  import { ReleaseOrderHoldDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { formatMoney } from '$lib/format';
  import { FormDialog } from '$lib/forms';
  import { actionForm, ACTIONS } from '$lib/orders/actions';
  import type { Order } from '../order';

  let { order }: { order: Order } = $props();

  const form = actionForm({
    values: () => ({ orderId: order.id }),
    submit: (values) => mutate(ReleaseOrderHoldDocument, values),
    success: 'Hold released',
  });
</script>

<FormDialog {form} title="Release the fraud hold" action="Release" icon={ACTIONS.releaseFraudHold.icon}>
  <p>
    The order of {formatMoney(order.grandTotal)} goes on. If the bank then declines the payment, it is cancelled.
  </p>
</FormDialog>
