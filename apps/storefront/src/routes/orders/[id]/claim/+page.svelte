<script lang="ts">
  import { LineFields } from '$lib/account';
  import { Field } from '$lib/forms';
  import { returnableLines } from '../order';
  import OrderForm from '../OrderForm.svelte';

  let { data, form } = $props();
  const { header, footer, reasons } = $derived(data.order.claimForm!);
</script>

<OrderForm heading="Report loss or damage" submit="Send claim" enctype="multipart/form-data">
  {#if header}<p>{header}</p>{/if}
  <LineFields legend="How many are affected?" lines={returnableLines(data.order)} />
  <fieldset class="stack tight">
    <legend>What happened?</legend>
    {#each reasons as { slug, name, message } (slug)}
      <label class="check">
        <input type="radio" name="reason" value={slug} checked={form?.values?.reason === slug} required />
        {name}
      </label>
      {#if message}<p class="notice small">{message}</p>{/if}
    {/each}
  </fieldset>
  <Field name="description" label="Tell us more (optional)" rows={3} />
  <Field
    name="photos"
    label="Photos (optional)"
    type="file"
    accept="image/*"
    multiple
    hint="Up to ten, of 10 MB each and 30 MB in all."
  />
  {#if footer}<p class="muted small">{footer}</p>{/if}
</OrderForm>

<style>
  label:not(:has(:checked)) + .notice {
    display: none;
  }
</style>
