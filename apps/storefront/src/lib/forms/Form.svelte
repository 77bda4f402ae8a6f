<!-- @component Posts to an action, with or without JavaScript, and shows what `form.refuse` or `form.done` answers. -->
<script lang="ts">
  import type { SubmitFunction } from '@sveltejs/kit';
  import { tick, type Snippet } from 'svelte';
  import type { HTMLFormAttributes } from 'svelte/elements';
  import { SvelteSet } from 'svelte/reactivity';
  import { enhance } from '$app/forms';
  import { page } from '$app/state';
  import { setForm, type FormResult, type Preparation } from './context';

  interface Props extends HTMLFormAttributes {
    /** Tells apart several forms of one page that have the same action. */
    name?: string;
    /** The button's text. Leave it out to bring your own buttons. */
    submit?: string;
    secondary?: boolean;
    disabled?: boolean;
    /** Empties the fields after a success. */
    reset?: boolean;
    children?: Snippet;
  }
  let { action, name, submit, secondary, disabled, reset = false, children, ...rest }: Props = $props();

  let isBusy = $state(false);
  let failure = $state<string>();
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

  const send: SubmitFunction = async ({ formData, formElement, cancel }) => {
    if (isBusy) return cancel();
    [isBusy, failure] = [true, undefined];
    try {
      for (const prepare of preparations) await prepare(formData);
    } catch (error) {
      [isBusy, failure] = [false, (error as Error).message];
      return cancel();
    }
    return async ({ result, update }) => {
      // The error page would lose what was typed.
      if (result.type !== 'error') await update({ reset });
      else
        failure = result.status
          ? result.error.message
          : 'No answer came. Check your connection, and try again.';
      isBusy = false;
      await tick();
      formElement.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
    };
  };
</script>

<form method="POST" class="stack" {action} aria-busy={isBusy} use:enhance={send} {...rest}>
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
  {#if submit}<button class="button" class:secondary {disabled}>{submit}</button>{/if}
</form>
