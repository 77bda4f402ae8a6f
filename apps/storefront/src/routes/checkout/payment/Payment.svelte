<script lang="ts">
  import { page } from '$app/state';
  import type { PaymentOptionFragment } from '$graphql';
  import { cardChoices } from '$lib/cards';
  import { formatMoney, isZero, plural } from '$lib/format';
  import { CardFields, Checkbox, Choice, Field, Form, Reveal } from '$lib/forms';
  import type { PageData } from './$types';

  let { data, quote }: { data: PageData; quote: NonNullable<PageData['quote']> } = $props();

  const takesCard = ({ code }: { code: string }) => data.cardOptions.some((option) => option.code === code);
  const cards = $derived(
    cardChoices(
      (data.savedCards ?? []).filter(({ method }) => data.paymentOptions.some(({ code }) => code === method)),
    ),
  );
  const rank = (option: PaymentOptionFragment) =>
    option.gateway === 'net_terms' ? 0 : takesCard(option) ? 1 : 2;
  const options = $derived(data.paymentOptions.toSorted((a, b) => rank(a) - rank(b)));
  const values = $derived([...cards.map(({ value }) => value), ...options.map(({ code }) => code)]);

  let picked = $state<string | undefined>(page.form?.values?.payWith);
  const payWith = $derived(values.find((value) => value === picked) ?? values[0]);
  const isCovered = $derived(isZero(quote.amountDue));
  const age = $derived(data.ageCheckerConfig?.verified ? null : data.ageCheckerConfig);

  function termsOf({ gateway, clientConfig }: PaymentOptionFragment): string {
    const { days } = clientConfig as { days: number };
    if (gateway !== 'net_terms')
      return `We ship once your payment arrives. Please pay within ${plural(days, 'day')}.`;
    const credit = data.myAccount?.terms?.availableCredit;
    return `Pay the invoice within ${plural(days, 'day')}.${credit ? ` Your available credit is ${formatMoney(credit)}.` : ''}`;
  }
</script>

<Form
  action="?/pay"
  submit={data.needsApproval ? 'Send for approval' : `Place order for ${formatMoney(quote.grandTotal)}`}
  busyText="Placing your order…"
  disabled={!isCovered && !payWith}
>
  <input type="hidden" name="idempotencyKey" value={data.idempotencyKey} />
  <input type="hidden" name="expectedTotal" value={quote.grandTotal.amount} />
  <input type="hidden" name="shippingMethod" value={quote.shipping?.code} />
  {#if isCovered}
    <p>There is nothing left to pay.</p>
  {:else if !payWith}
    <p class="notice danger">No way to pay is available for this order.</p>
  {:else}
    <fieldset class="stack tight" aria-label="Pay with">
      {#each cards as { value, label, expiry } (value)}
        <Choice name="payWith" {value} {label} bind:chosen={() => payWith, (value) => (picked = value)}>
          {expiry}
        </Choice>
      {/each}
      {#each options as option (option.code)}
        <Choice
          name="payWith"
          value={option.code}
          label={option.name}
          bind:chosen={() => payWith, (value) => (picked = value)}
        >
          {#if !takesCard(option)}{termsOf(option)}{/if}
        </Choice>
      {/each}
    </fieldset>
    {#each options.filter(takesCard) as option (option.code)}
      <Reveal when={payWith === option.code}>
        <CardFields {option} name="token.{option.code}" />
        {#if option.canSaveCard}<Checkbox name="saveCard.{option.code}" label="Save this card" />{/if}
        {#if option.cardNotice}<p class="muted small">{option.cardNotice}</p>{/if}
      </Reveal>
    {/each}
  {/if}
  {#if data.myAccount}
    {@const required = data.myAccount.requiresPoNumber}
    <Field
      name="poNumber"
      label={required ? 'PO number' : 'PO number (optional)'}
      maxlength={100}
      {required}
    />
  {/if}
  {#if age?.requireDobOnCheckout}
    <Field
      name="dateOfBirth"
      label="Date of birth"
      type="date"
      autocomplete="bday"
      hint="You must be {age.minimumAge} or older. We do not keep the date."
      required={!data.hasAgeToken}
    />
  {:else if age && !data.hasAgeToken}
    <p class="muted small">You must be {age.minimumAge} or older. Next, AgeChecker.Net confirms that.</p>
  {/if}
  {#if data.needsApproval}
    <p class="notice warning">This order is above your spending limit, so it will wait for approval.</p>
  {/if}
</Form>
