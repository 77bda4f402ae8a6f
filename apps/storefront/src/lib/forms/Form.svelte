<!-- @component Posts to an action, with or without JavaScript, and shows its answer from `readForm`. -->
<script lang="ts">
  import type { SubmitFunction } from '@sveltejs/kit';
  import { tick, type Snippet } from 'svelte';
  import type { HTMLFormAttributes } from 'svelte/elements';
  import { SvelteSet } from 'svelte/reactivity';
  import { enhance } from '$app/forms';
  import { invalidateAll } from '$app/navigation';
  import { page } from '$app/state';
  import { setForm, type FormResult, type Preparation } from './context';

  interface Props extends HTMLFormAttributes {
    /** Tells apart several forms of one page that have the same action. */
    name?: string;
    /** The button's text. Leave it out to bring your own buttons. */
    submit?: string;
    /** The button's text while the answer is awaited. */
    busyText?: string;
    secondary?: boolean;
    disabled?: boolean;
    /** Empties the fields after a success. */
    reset?: boolean;
    /** Sends itself at every change. */
    auto?: boolean;
    children?: Snippet;
  }
  let {
    action,
    name,
    submit,
    busyText,
    secondary,
    disabled,
    reset = false,
    auto,
    children,
    ...rest
  }: Props = $props();

  let isBusy = $state(false);
  let failure = $state<string>();
  /** An `auto` form's submission that came while another was under way. */
  let queued: { submitter: HTMLElement | null } | undefined;
  const key = $derived(name ?? action ?? '');
  const result = $derived<FormResult | undefined>(page.form?.form === key ? page.form : undefined);
  const fields = new SvelteSet<string>();
  const preparations = new Set<Preparation>();
  setForm({
    get result() {
      return result;
    },
    fields,
    preparations,
  });

  const sendQueued = (form: HTMLFormElement) => queued && form.requestSubmit(queued.submitter);

  const send: SubmitFunction = async ({ formData, formElement, submitter, cancel }) => {
    queued = isBusy && auto ? { submitter } : undefined;
    if (isBusy) return cancel();
    [isBusy, failure] = [true, undefined];
    try {
      for (const prepare of preparations) await prepare(formData);
    } catch (error) {
      [isBusy, failure] = [false, (error as Error).message];
      return cancel();
    }
    return async ({ result, update }) => {
      const focused = document.activeElement as HTMLElement | null;
      if (queued) {
        isBusy = false;
        return sendQueued(formElement);
      }
      // As without JavaScript, a refusal comes with the page's latest data.
      if (result.type === 'failure') await invalidateAll();
      // The error page would lose what was typed.
      if (result.type !== 'error') await update({ reset });
      else
        failure = result.status
          ? result.error.message
          : 'No answer came. Check your connection, and try again.';
      isBusy = false;
      await tick();
      if (result.type === 'redirect') return;
      (formElement.querySelector<HTMLElement>('[aria-invalid="true"]') ?? focused)?.focus();
      sendQueued(formElement);
    };
  };
</script>

<form
  method="POST"
  class="stack"
  {action}
  aria-busy={isBusy}
  use:enhance={send}
  onchange={({ currentTarget }) => auto && currentTarget.requestSubmit()}
  {...rest}
>
  <input type="hidden" name="_form" value={key} />
  {@render children?.()}
  {#if failure}
    <p class="notice danger" role="alert">{failure}</p>
  {:else}
    {#each result?.problems.filter(({ field }) => !fields.has(field ?? '')) ?? [] as { message }}
      <p class="notice danger" role="alert">{message}</p>
    {/each}
    {#if result?.message}<p class="notice success" role="status">{result.message}</p>{/if}
  {/if}
  {#if submit}<button class="button" class:secondary {disabled}>{(isBusy && busyText) || submit}</button>{/if}
</form>
