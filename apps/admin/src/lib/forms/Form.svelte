<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Lock from '@lucide/svelte/icons/lock';
  import { tick, type Snippet } from 'svelte';
  import Button from '$lib/components/Button.svelte';
  import type { Icon } from '$lib/types';
  import type { FormControl } from './create-form.svelte';
  import { FieldProblems, provideProblems } from './problems.svelte';
  import ProblemSummary from './ProblemSummary.svelte';

  interface Props {
    form: FormControl;
    /** The submit button's text. Null leaves the button out. */
    action?: string | null;
    icon?: Icon;
    /** Shows the values to someone who may not change them. */
    readonly?: boolean;
    id?: string;
    /** More buttons, beside the submit button. */
    actions?: Snippet;
    children?: Snippet;
  }
  let { form, action = 'Save', icon = Check, readonly, id, actions, children }: Props = $props();

  const placed = provideProblems(new FieldProblems(() => form.problems));
  let element = $state<HTMLFormElement>();

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (event.target !== element || (await form.submit())) return;
    await tick();
    element?.querySelector<HTMLElement>('[data-problems], [aria-invalid="true"]')?.focus();
  }
</script>

<form bind:this={element} {id} class="stack" {onsubmit}>
  {#if readonly}
    <!-- Nothing else in it takes focus, without which a keyboard cannot scroll it. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <p class="row muted small" tabindex="0"><Lock size={13} />You can read this, but not change it.</p>
  {/if}
  <ProblemSummary problems={placed.unplaced} />
  <fieldset class="stack" disabled={readonly}>{@render children?.()}</fieldset>
  {#if action && !readonly}
    <div class="row end">
      {@render actions?.()}
      <Button type="submit" variant="primary" {icon} busy={form.busy}>{action}</Button>
    </div>
  {/if}
</form>

<style>
  fieldset:disabled :global(.btn) {
    display: none;
  }
  fieldset:disabled :global(select) {
    opacity: 1;
  }
</style>
