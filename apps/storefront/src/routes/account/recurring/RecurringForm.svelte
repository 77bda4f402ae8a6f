<!-- @component Read it with `readRecurring`. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { page } from '$app/state';
  import type { RecurringChoicesQuery, RecurringEntryFragment, RecurringPurchaseFragment } from '$graphql';
  import { LineFields } from '$lib/account';
  import { cardChoices, paymentValue } from '$lib/cards';
  import { AddressFields, Checkbox, Field, Form, IdempotencyKey } from '$lib/forms';

  interface Props {
    purchase: RecurringPurchaseFragment;
    choices: RecurringChoicesQuery;
    stored?: RecurringEntryFragment;
  }
  let { purchase, choices, stored }: Props = $props();
  const { today, savedCards, countries } = $derived(choices);

  let localZone = $state('UTC');
  onMount(() => (localZone = Intl.DateTimeFormat().resolvedOptions().timeZone));

  const UNITS = [
    { value: 'DAY', label: 'Days' },
    { value: 'WEEK', label: 'Weeks' },
    { value: 'MONTH', label: 'Months' },
  ];

  // Where the quote is refused, such as for an item that is gone, what is chosen now stays on offer.
  const offered = (options: Array<{ code: string; name: string }>, chosen: string | null) =>
    today.quote || !chosen
      ? options.map(({ code, name }) => ({ value: code, label: name }))
      : [{ value: chosen, label: chosen }];
  const takesCard = (method: string) =>
    page.data.cardOptions.some(({ code }: { code: string }) => code === method);

  // A recurring order keeps only SKUs. Their names are those of today's quote, where there is one.
  const lines = $derived(
    purchase.lines.map((line) => ({
      ...line,
      name: today.quote?.lines.find(({ sku }) => sku === line.sku)?.name ?? line.sku,
    })),
  );
  const shippingOptions = $derived(offered(today.shippingOptions, purchase.shippingMethod));
  const payments = $derived([
    ...cardChoices(savedCards),
    ...offered(today.paymentOptions, purchase.payment.method).filter(({ value }) => !takesCard(value)),
  ]);
</script>

{#each today.problems as { message }}<p class="notice warning">{message}</p>{/each}

{#if payments.length === 0}
  <p class="notice warning">
    A recurring order needs a saved card. <a href="/account/payment-methods">Add one</a>, and then come back.
  </p>
{:else}
  <Form submit="Save recurring order" class="card stack loose sheet">
    <IdempotencyKey />
    <Field name="name" label="Name (optional)" value={stored?.name} />
    <fieldset class="stack">
      <legend>Schedule</legend>
      <div class="fields">
        <Field
          name="cadence.every"
          label="Every"
          type="number"
          min="1"
          value={stored?.cadence.every ?? 1}
          required
        />
        <Field name="cadence.unit" label="Period" options={UNITS} value={stored?.cadence.unit ?? 'MONTH'} />
      </div>
      <Field
        name="cadence.firstDate"
        label="Starting on"
        type="date"
        value={stored?.cadence.firstDate}
        required
      />
      <Field
        name="cadence.timeZone"
        label="Time zone"
        value={stored?.cadence.timeZone ?? localZone}
        hint="Each order is placed at 6 in the morning, at that day's prices."
        required
      />
    </fieldset>
    <LineFields legend="Items" {lines} canAdd />
    {#if purchase.shippingAddress}
      <AddressFields
        name="purchase.shippingAddress"
        legend="Ship to"
        {countries}
        value={purchase.shippingAddress}
      />
    {/if}
    <fieldset class="stack">
      <legend>Shipping and payment</legend>
      {#if shippingOptions.length > 0}
        <Field
          name="purchase.shippingMethod"
          label="Shipping"
          options={shippingOptions}
          value={purchase.shippingMethod}
          required
        />
      {/if}
      {#each today.quote?.optionalFees ?? [] as { code, name, accepted } (code)}
        <input type="hidden" name="optionalFees" value={code} />
        <Checkbox
          name="fee.{code}"
          label={name}
          checked={purchase.feeChoices?.some((fee) => fee.code === code && fee.accepted) ?? accepted}
        />
      {/each}
      <Field
        name="purchase.payment"
        label="Pay with"
        options={payments}
        value={payments.find(({ value }) => value === paymentValue(purchase.payment))?.value}
      />
      <Checkbox name="useStoreCredit" label="Use store credit first" checked={purchase.useStoreCredit} />
      {#if page.data.me.account}<Field
          name="purchase.poNumber"
          label="PO number"
          value={purchase.poNumber}
        />{/if}
    </fieldset>
  </Form>
{/if}
