<script lang="ts">
  import { GiveOrderMarkDocument } from '$graphql';
  import { mutate } from '$lib/api';
  import { FormDialog, SelectField, TextArea, TextField } from '$lib/forms';
  import { actionForm, ACTIONS } from '$lib/orders/actions';
  import type { Order } from '../order';

  let { order }: { order: Order } = $props();

  const form = actionForm({
    values() {
      const last = order.fraudFeedback?.at(-1);
      return { mark: last?.mark ?? '', chargebackCode: last?.chargebackCode ?? '', note: '' };
    },
    submit: ({ mark, chargebackCode, note }) =>
      mutate(GiveOrderMarkDocument, {
        orderId: order.id,
        mark,
        note,
        chargebackCode: mark === 'chargeback' ? chargebackCode : null,
      }),
    success: 'Order marked',
  });
</script>

<FormDialog
  {form}
  title="Mark order {order.number}"
  description="The fraud scorer is told. This moves no money and lifts no hold."
  action="Mark"
  icon={ACTIONS.mark.icon}
>
  <SelectField
    name="mark"
    label="Mark"
    required
    options={['chargeback', 'fraud', 'not_fraud']}
    bind:value={form.values.mark}
  />
  {#if form.values.mark === 'chargeback'}
    <TextField name="chargebackCode" label="Chargeback code" bind:value={form.values.chargebackCode} />
  {/if}
  <TextArea name="note" label="Note" bind:value={form.values.note} />
</FormDialog>
