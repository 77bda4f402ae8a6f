<script lang="ts">
  import { ApproveOrderDocument, DenyOrderDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { formatMoney, type Money } from '$lib/format';
  import { FormDialog, TextArea } from '$lib/forms';
  import { actionForm, ACTIONS, type Action } from './actions';

  let { order, action }: { order: { id: string; number: string; grandTotal: Money }; action: Action } =
    $props();

  const approves = $derived(action === 'approve');
  const form = actionForm({
    values: () => ({ orderId: order.id, note: '' }),
    submit: (values) => (approves ? mutate(ApproveOrderDocument, values) : mutate(DenyOrderDocument, values)),
    success: 'Decision saved',
  });
</script>

<FormDialog
  {form}
  title="{ACTIONS[action].label} order {order.number}"
  description={approves
    ? `The order of ${formatMoney(order.grandTotal)} goes on.`
    : 'The order is cancelled, and its stock and payment are released.'}
  action={ACTIONS[action].label}
  icon={ACTIONS[action].icon}
  danger={!approves}
>
  <TextArea name="note" label="Note" hint="The buyer sees it." bind:value={form.values.note} />
</FormDialog>
