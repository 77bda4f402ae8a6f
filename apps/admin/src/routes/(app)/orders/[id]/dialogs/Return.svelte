<script lang="ts">
  import { EnterOrderReturnDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { Checkbox, FormDialog, TextArea, TextField } from '$lib/forms';
  import { actionForm, ACTIONS } from '$lib/orders/actions';
  import { toLineInputs } from '$lib/orders/lines';
  import { unitsOf, type Order } from '../order';
  import UnitsField from './UnitsField.svelte';

  let { order }: { order: Order } = $props();

  const form = actionForm({
    values: () => ({
      lines: unitsOf(order, 'returnableQuantity', 'none'),
      reason: '',
      description: '',
      toStoreCredit: false,
    }),
    submit: ({ lines, ...rest }, idempotencyKey) =>
      mutate(EnterOrderReturnDocument, {
        orderId: order.id,
        idempotencyKey,
        lines: toLineInputs(lines),
        ...rest,
      }),
    success: 'Return entered',
  });
</script>

<FormDialog
  {form}
  title="Enter a return"
  description="The refund is made once the goods are received."
  action="Enter return"
  icon={ACTIONS.return.icon}
  drawer
>
  <UnitsField label="Units that come back" bind:value={form.values.lines} />
  <TextField name="reason" label="Reason" required bind:value={form.values.reason} />
  <TextArea name="description" label="Description" bind:value={form.values.description} />
  <Checkbox name="toStoreCredit" label="Refund it as store credit" bind:checked={form.values.toStoreCredit} />
</FormDialog>
