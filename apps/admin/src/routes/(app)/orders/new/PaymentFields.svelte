<script lang="ts">
  import type { OrderQuoteFragment } from '$graphql';
  import { describeCard } from '$lib/customers/format';
  import { formatMoney, isZero } from '$lib/format';
  import { byCode, Checkbox, FieldGroup, SelectField, TextField } from '$lib/forms';
  import { takesCard, type Buyer, type Draft } from './draft';

  let {
    draft = $bindable(),
    buyer,
    offers,
  }: { draft: Draft; buyer?: Buyer; offers?: OrderQuoteFragment } = $props();

  const MODES = [
    { value: 'authorize', label: 'Authorize only' },
    { value: 'capture', label: 'Authorize and capture' },
  ];
  const option = $derived(offers?.paymentOptions.find(({ code }) => code === draft.method));
  const cards = $derived(buyer?.savedCards.filter(({ method }) => method === draft.method) ?? []);
  const terms = $derived(buyer?.account?.terms);

  const methodHint = $derived.by(() => {
    if (!offers) return 'Methods are listed once there are items.';
    if (terms?.creditHold) return 'The account is on credit hold, so it cannot buy on terms.';
    if (option?.gateway !== 'net_terms' || !terms) return undefined;
    return `Net ${terms.netDays}, with ${terms.availableCredit ? `${formatMoney(terms.availableCredit)} of credit left` : 'no credit limit'}.`;
  });
</script>

<Checkbox
  name="useStoreCredit"
  label="Use the buyer's store credit first"
  bind:checked={draft.useStoreCredit}
/>
{#if offers?.quote && isZero(offers.quote.amountDue)}
  <p class="muted">Nothing is left to pay.</p>
{:else}
  <FieldGroup name="payment" label="How it is paid" hideLabel>
    <div class="grid">
      <SelectField
        name="payment.method"
        label="Payment method"
        hint={methodHint}
        options={byCode(offers?.paymentOptions ?? [])}
        bind:value={draft.method}
        onchange={() => (draft.savedCardId = cards.find(({ isDefault }) => isDefault)?.id ?? null)}
      />
      {#if takesCard(option)}
        <SelectField
          name="captureMode"
          label="Capture mode"
          empty="The method's own"
          options={MODES}
          bind:value={draft.captureMode}
        />
      {/if}
    </div>
    {#if takesCard(option)}
      {#if cards.length > 0}
        <SelectField
          name="payment.savedCardId"
          label="Saved card"
          empty="Another card"
          options={cards.map(({ id, expiry, ...card }) => ({
            value: id,
            label: `${describeCard(card)}${expiry ? `, until ${expiry}` : ''}`,
          }))}
          bind:value={draft.savedCardId}
        />
      {/if}
      {#if !draft.savedCardId}
        <TextField
          name="payment.token"
          label="Card token"
          required
          hint={option?.gateway === 'test'
            ? 'Any text is approved. “decline”, “hold” and “challenge” do what they say.'
            : "The gateway's one-time token. Never type a card number."}
          bind:value={draft.token}
        />
        {#if option?.canSaveCard && draft.kind !== 'guest'}
          <Checkbox
            name="payment.saveCard"
            label="Save the card for later orders"
            bind:checked={draft.saveCard}
          />
        {/if}
      {/if}
    {/if}
  </FieldGroup>
{/if}
