<script lang="ts">
  import { page } from '$app/state';
  import { Address, Messages, Title } from '$lib/components';
  import { formatMoney } from '$lib/format';
  import { AddressFields, Choice, Field, Form, Reveal } from '$lib/forms';
  import { signInPath } from '$lib/paths';

  let { data, form } = $props();

  const { cart, countries, me } = $derived(data);
  const locations = $derived(data.myAccount?.locations ?? []);
  const [country, state] = $derived(data.place?.split('-') ?? []);
  const usual = $derived(cart.shippingAddress ? cart.location : (me?.location ?? locations[0]?.code));
  let location = $derived(form?.values?.location ?? usual ?? '');
  let billsElsewhere = $derived(form?.values ? 'billsElsewhere' in form.values : !!cart.billingAddress);
</script>

<Title text="Checkout" />
<Messages messages={cart.complianceMessages} at="checkout" />
<div class="columns">
  <Form class="card stack loose" submit="Continue to payment">
    {#if !me}
      <div class="stack tight">
        <Field name="email" label="Email" type="email" autocomplete="email" value={cart.email} required />
        <p class="small">Have an account? <a href={signInPath(page.url)}>Sign in</a></p>
      </div>
    {/if}
    {#if locations.length > 0}
      <fieldset class="stack tight">
        <legend>Order for {data.myAccount?.name}</legend>
        {#each locations as { code, name, address } (code)}
          <Choice name="location" value={code} label={name} bind:chosen={location}>
            {#if address}<Address {address} />{/if}
          </Choice>
        {/each}
        <Choice name="location" value="" label="Another address" bind:chosen={location} />
      </fieldset>
    {/if}
    <Reveal when={!locations.find(({ code }) => code === location)?.address}>
      <AddressFields
        name="shippingAddress"
        legend="Shipping address"
        {countries}
        value={cart.shippingAddress ?? { name: me?.name ?? '', country, state }}
      />
    </Reveal>
    <label class="check">
      <input type="checkbox" name="billsElsewhere" bind:checked={billsElsewhere} />
      My billing address is different
    </label>
    <Reveal when={billsElsewhere}>
      <AddressFields name="billingAddress" legend="Billing address" {countries} value={cart.billingAddress} />
    </Reveal>
  </Form>
  <section class="card stack">
    <h2>Your order</h2>
    <ul class="stack tight">
      {#each cart.lines as { sku, name, quantity } (sku)}<li>{quantity} × {name ?? sku}</li>{/each}
    </ul>
    <p class="row spread"><span>Subtotal</span> <strong>{formatMoney(cart.subtotal)}</strong></p>
    <a href="/cart">Change the cart</a>
  </section>
</div>
