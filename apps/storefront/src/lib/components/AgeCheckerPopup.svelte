<!-- @component Opens AgeChecker.Net's popup, and posts its token as `response` in the `<Form>` around it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { loadScript } from '$lib/load-script';

  interface Props {
    url: string;
    apiKey: string;
    /** For a new check. */
    session?: string | null;
    /** Of a check to go on with. */
    token?: string | null;
  }
  let { url, apiKey, session, token }: Props = $props();

  const OUTCOMES = ['accepted', 'denied', 'pending'];
  let input: HTMLInputElement;
  let failure = $state<string>();
  let unsent: string | undefined;

  function respond() {
    if (!unsent) return;
    [input.value, unsent] = [unsent, undefined];
    input.form!.requestSubmit();
  }

  onMount(() => {
    window.AgeCheckerConfig = {
      key: apiKey,
      mode: 'manual',
      session: session ?? undefined,
      onready: () => window.AgeCheckerAPI!.show(token ?? undefined),
      onstatuschanged({ uuid, status }: { uuid?: string; status: string }) {
        unsent = uuid;
        if (!uuid) failure = 'Your age could not be verified.';
        if (OUTCOMES.includes(status)) respond();
      },
      onclosed: respond,
    };
    // The script reads its session as it loads.
    loadScript(url, { again: true }).catch((error: Error) => (failure = error.message));
  });
</script>

<input type="hidden" name="response" value={token ?? ''} bind:this={input} />
<noscript><p class="notice warning">The age check needs JavaScript.</p></noscript>
{#if failure}<p class="notice danger" role="alert">{failure}</p>{/if}
