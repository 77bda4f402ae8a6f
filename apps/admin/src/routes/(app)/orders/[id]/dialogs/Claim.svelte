<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { EnterOrderClaimDocument } from '$graphql';
  import { mutate, upload } from '$lib/api';
  import { bySlug } from '$lib/catalog/choices';
  import { Button, FileButton } from '$lib/components';
  import { FieldGroup, FormDialog, SelectField, TextArea } from '$lib/forms';
  import { actionForm, ACTIONS } from '$lib/orders/actions';
  import { toLineInputs } from '$lib/orders/lines';
  import { unitsOf, type Order } from '../order';
  import UnitsField from './UnitsField.svelte';

  let { order }: { order: Order } = $props();

  const reasons = $derived(order.claimForm?.reasons ?? []);
  const form = actionForm({
    values: () => ({
      lines: unitsOf(order, 'returnableQuantity', 'none'),
      reason: '',
      description: '',
      photos: [] as Array<{ key: string; name: string }>,
    }),
    submit: ({ lines, photos, ...rest }, idempotencyKey) =>
      mutate(EnterOrderClaimDocument, {
        orderId: order.id,
        idempotencyKey,
        lines: toLineInputs(lines),
        photos: photos.map(({ key }) => key),
        ...rest,
      }),
    success: 'Claim entered',
  });

  async function addPhoto(file: File) {
    const { key } = await upload(`claim-photos/${order.id}`, file);
    form.values.photos.push({ key, name: file.name });
  }
</script>

<FormDialog
  {form}
  title="Enter a claim"
  description="For protected goods that were lost or damaged on the way."
  action="Enter claim"
  icon={ACTIONS.claim.icon}
  drawer
>
  <UnitsField label="Units to claim" bind:value={form.values.lines} />
  <SelectField
    name="reason"
    label="Reason"
    required
    hint={reasons.find(({ slug }) => slug === form.values.reason)?.message ?? undefined}
    options={bySlug(reasons)}
    bind:value={form.values.reason}
  />
  <TextArea name="description" label="Description" bind:value={form.values.description} />
  <FieldGroup name="photos" label="Photos">
    {#each form.values.photos as { name }, index (index)}
      <div class="row">
        <span class="grow truncate">{name}</span>
        <Button
          small
          variant="ghost"
          icon={X}
          label="Remove {name}"
          onclick={() => form.values.photos.splice(index, 1)}
        />
      </div>
    {/each}
    <div><FileButton accept="image/*" onfile={addPhoto}>Add a photo</FileButton></div>
  </FieldGroup>
</FormDialog>
