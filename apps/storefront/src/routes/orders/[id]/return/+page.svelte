<script lang="ts">
  import { LineFields } from '$lib/account';
  import { formatDate } from '$lib/format';
  import { Checkbox, Field } from '$lib/forms';
  import { returnableLines } from '../order';
  import OrderForm from '../OrderForm.svelte';

  let { data } = $props();
  const { order } = $derived(data);
</script>

<OrderForm heading="Return items" submit="Ask to return">
  <p>
    You can ask until {formatDate(order.returnUntil!)}. We refund the goods once they have reached us, without
    shipping or fees.
  </p>
  <LineFields legend="How many go back?" lines={returnableLines(order)} />
  <Field name="reason" label="Reason" maxlength={200} required />
  <Field name="description" label="Tell us more (optional)" rows={3} />
  {#if order.isOwn}<Checkbox name="toStoreCredit" label="Refund as store credit" />{/if}
</OrderForm>
