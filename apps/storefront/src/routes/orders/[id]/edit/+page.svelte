<script lang="ts">
  import { LineFields } from '$lib/account';
  import { OrderSummary } from '$lib/components';
  import { formatMoney } from '$lib/format';
  import { AddressFields, Field } from '$lib/forms';
  import OrderForm from '../OrderForm.svelte';

  let { data, form } = $props();
  const { order, countries } = $derived(data);
  const quote = $derived(form && 'quote' in form ? form.quote : undefined);
  const shippingOptions = $derived(
    (form && 'shippingOptions' in form && form.shippingOptions) || data.shippingOptions,
  );
</script>

<OrderForm heading="Edit order" submit={quote ? 'Confirm changes' : 'Review changes'}>
  <LineFields legend="Items" lines={order.lines} canAdd />
  {#if order.shippingAddress}
    <AddressFields name="shippingAddress" legend="Ship to" {countries} value={order.shippingAddress} />
  {/if}
  {#if shippingOptions.length > 0}
    <Field
      name="shippingMethod"
      label="Shipping"
      value={order.shipping?.code}
      options={shippingOptions.map(({ code, name, price }) => ({
        value: code,
        label: `${name}, ${formatMoney(price)}`,
      }))}
      required
    />
  {/if}
  {#if quote}
    <input type="hidden" name="expectedTotal" value={quote.grandTotal.amount} />
    <section class="notice stack tight" role="status">
      <h2>After your changes</h2>
      <OrderSummary summary={quote} />
      <p class="small">The total is {formatMoney(order.grandTotal)} until you confirm.</p>
    </section>
  {/if}
</OrderForm>
