<!-- @component Posts a card's one-time token as `name`. The card's own inputs have no names, so no form sends them. -->
<script lang="ts">
  import { browser } from '$app/environment';
  import type { PaymentOptionFragment } from '$graphql';
  import { acceptJsOf, tokenize } from '$lib/accept-js';
  import { loadScript } from '$lib/load-script';
  import { getForm, type Preparation } from './context';
  import Field from './Field.svelte';

  let { option, name = 'payment.token' }: { option: PaymentOptionFragment; name?: string } = $props();

  const TEST_CARDS = [
    { value: 'ok', label: 'A card that is approved' },
    { value: 'decline', label: 'A card that is declined' },
    { value: 'challenge', label: 'A card whose bank asks for a code' },
    { value: 'hold', label: 'A card that is held for review' },
  ];
  const form = getForm();
  const acceptJs = $derived(acceptJsOf(option));
  const card = $state({ number: '', expiry: '', code: '' });

  $effect(() => {
    const config = acceptJs;
    if (!config) return;
    // It needs a moment to start. A failure here is reported when the form is sent.
    loadScript(config.accept_js_url).catch(() => {});
    const addToken: Preparation = async (data) => {
      const [, month = '', year = ''] = /^(\d\d?)\D*(\d\d|\d{4})$/.exec(card.expiry.trim()) ?? [];
      const cardNumber = card.number.replace(/\D/g, '');
      const cardCode = card.code || undefined;
      data.set(name, await tokenize(config, { cardNumber, month: month.padStart(2, '0'), year, cardCode }));
    };
    form.preparations.add(addToken);
    return () => form.preparations.delete(addToken);
  });
</script>

{#if acceptJs}
  <noscript><p class="notice warning">Entering a card needs JavaScript.</p></noscript>
  <label class="field">
    <span>Card number</span>
    <input bind:value={card.number} inputmode="numeric" autocomplete="cc-number" required={browser} />
  </label>
  <div class="fields">
    <label class="field">
      <span>Expiry</span>
      <input bind:value={card.expiry} placeholder="MM/YY" autocomplete="cc-exp" required={browser} />
    </label>
    <label class="field">
      <span>Security code</span>
      <input
        bind:value={card.code}
        inputmode="numeric"
        autocomplete="cc-csc"
        required={browser && option.requiresCvv}
      />
    </label>
  </div>
{:else if option.gateway === 'test'}
  <Field {name} label="Test card" options={TEST_CARDS} hint="No money moves." />
{:else}
  <p class="notice warning">This shop has no card form for {option.name}.</p>
{/if}
