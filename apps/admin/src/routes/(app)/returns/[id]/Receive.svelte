<script lang="ts">
  import PackageCheck from '@lucide/svelte/icons/package-check';
  import { ReceiveReturnDocument, type ReturnDetailFragment } from '$graphql';
  import { mutate } from '$lib/api';
  import { Button } from '$lib/components';
  import { Checkbox, createForm, FieldGroup, FormDialog, NumberField, refuse } from '$lib/forms';

  let { request }: { request: ReturnDetailFragment } = $props();

  const form = createForm({
    values: () => ({ lines: request.lines, restock: true, toStoreCredit: request.toStoreCredit }),
    async submit(receipt) {
      const lines = receipt.lines.filter(({ quantity }) => quantity > 0);
      if (lines.length === 0)
        return refuse('lines', 'Nothing has arrived. Wait for it, or reject the return.');
      return mutate(ReceiveReturnDocument, { ...receipt, lines, returnId: request.id });
    },
    success: 'Return received and refunded',
  });
</script>

<Button variant="primary" icon={PackageCheck} onclick={() => form.open()}>Receive</Button>

<FormDialog
  {form}
  title="Receive the goods"
  description="What arrived is refunded, without shipping or fees. This can be done once."
  action="Receive and refund"
  icon={PackageCheck}
>
  <FieldGroup name="lines" label="Units that arrived" boxed>
    {#each form.values.lines as line, index (line.sku)}
      {@const announced = request.lines[index]!.quantity}
      <NumberField
        name="arrived.{index}"
        label={request.order.lines.find(({ sku }) => sku === line.sku)?.name ?? line.sku}
        hint="{line.sku}, {announced} announced"
        min={0}
        max={announced}
        required
        bind:value={line.quantity}
      />
    {/each}
  </FieldGroup>
  <Checkbox name="restock" label="Put them back on sale" bind:checked={form.values.restock} />
  <Checkbox name="toStoreCredit" label="Refund as store credit" bind:checked={form.values.toStoreCredit} />
</FormDialog>
