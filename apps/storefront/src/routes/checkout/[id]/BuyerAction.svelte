<!-- @component What the bank or the age verifier wants of the buyer before the checkout goes on. -->
<script lang="ts">
  import { AgeCheckerPopup, Title } from '$lib/components';
  import { Field, Form } from '$lib/forms';
  import { webLink } from '$lib/paths';
  import type { PageData } from './$types';

  let { action }: { action: NonNullable<PageData['action']> } = $props();

  const REVIEW_POLL_MS = 10_000;
  const { step, type, round } = $derived(action);
  const url = $derived(webLink(action.url));
  const { apiKey, session, token, prompt } = $derived((action.data ?? {}) as Partial<Record<string, string>>);

  function sendLater({ form }: HTMLInputElement) {
    const timer = setInterval(() => form?.requestSubmit(), REVIEW_POLL_MS);
    return () => clearInterval(timer);
  }
</script>

<Title text={step === 'age' ? 'Confirm your age' : 'Confirm your payment'} />
<Form submit={type === 'popup' ? 'Open the age check' : type === 'pending' ? 'Look again' : 'Continue'}>
  <input type="hidden" name="step" value={step} />
  <input type="hidden" name="round" value={round} />
  {#if type === 'popup' && url && apiKey}
    <p>Your order is placed once AgeChecker.Net has confirmed your age.</p>
    <AgeCheckerPopup {url} {apiKey} {session} {token} />
  {:else if type === 'pending'}
    <p class="notice" role="status">
      Your ID is being reviewed. Keep this page open, and it goes on by itself.
    </p>
    <input type="hidden" name="response" value={token} {@attach sendLater} />
  {:else if url}
    <p><a href={url} target="_blank" rel="noreferrer">Confirm it in a new tab</a>, and then continue here.</p>
  {:else}
    <p>{step === 'age' ? 'The age check' : 'Your bank'} asks for a code before your order can be placed.</p>
    <Field name="response" label="Code" hint={prompt} autocomplete="one-time-code" required />
  {/if}
</Form>
