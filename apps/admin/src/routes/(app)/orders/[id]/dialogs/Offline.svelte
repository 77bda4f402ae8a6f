<script lang="ts">
  import { RecordOrderPaymentDocument, RecordOrderRefundDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { DecimalField, FormDialog, SelectField, TextField } from '$lib/forms';
  import { actionForm, ACTIONS, type Action } from '$lib/orders/actions';
  import type { Order } from '../order';

  let { order, action }: { order: Order; action: Action } = $props();

  const KINDS = ['check', 'wire', { value: 'ach', label: 'ACH' }, 'cash', 'other'];
  const isRefund = $derived(action === 'recordRefund');
  const form = actionForm({
    values: () => ({
      amount: order.offline![isRefund ? 'owedToBuyer' : 'balance'].amount,
      kind: 'check',
      reference: '',
    }),
    submit(values, idempotencyKey) {
      const entry = { orderId: order.id, idempotencyKey, ...values };
      return isRefund ? mutate(RecordOrderRefundDocument, entry) : mutate(RecordOrderPaymentDocument, entry);
    },
    success: 'Recorded',
  });
</script>

<FormDialog
  {form}
  title={ACTIONS[action].label}
  description={isRefund
    ? 'For money that you have returned by hand. Pawl sends none.'
    : 'It cannot be taken back, so record a check once it has cleared.'}
  action="Record"
  icon={ACTIONS[action].icon}
>
  <div class="grid">
    <DecimalField
      name="amount"
      label="Amount"
      required
      unit={order.grandTotal.currency}
      bind:value={form.values.amount}
    />
    <SelectField name="kind" label="Paid by" options={KINDS} bind:value={form.values.kind} />
  </div>
  <TextField
    name="reference"
    label="Reference"
    hint="Such as the number of the check."
    bind:value={form.values.reference}
  />
</FormDialog>
