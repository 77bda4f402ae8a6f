<!-- @component Toasts, the question of `confirm`, and the bar that shows a page loading. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import { navigating } from '$app/state';
  import { Button, Dialog } from '$lib/components';
  import { dismissalOf, openModals } from '$lib/components/modal';
  import { feedback } from '$lib/feedback.svelte';

  /** The toasts move into the topmost dialog, since all outside it is inert. */
  function onTop(toasts: HTMLElement) {
    ([...openModals].at(-1) ?? document.body).append(toasts);
    toasts.showPopover();
    return () => toasts.remove();
  }
</script>

{#if navigating.to}<div class="progress" role="progressbar" aria-label="Loading"></div>{/if}

{#each feedback.question ? [feedback.question] : [] as { title, message, action, danger, answer } (answer)}
  <Dialog {title} description={message} onclose={() => answer(false)}>
    {#snippet footer()}
      <Button onclick={() => answer(false)}>{dismissalOf(action)}</Button>
      <Button variant={danger ? 'danger' : 'primary'} onclick={() => answer(true)}>{action}</Button>
    {/snippet}
  </Dialog>
{/each}

<!-- Svelte finds its nodes by their siblings, so the one that moves has none. -->
<div>
  <div class="toasts" popover="manual" aria-live="polite" {@attach onTop}>
    {#each feedback.toasts as toast (toast)}
      {@const Symbol = toast.tone === 'success' ? CircleCheck : CircleAlert}
      <div class="toast card" data-tone={toast.tone}>
        <Symbol size={16} />
        <p class="grow">{toast.message}</p>
        <Button small variant="ghost" icon={X} label="Dismiss" onclick={() => feedback.dismiss(toast)} />
      </div>
    {/each}
  </div>
</div>

<style>
  .progress {
    position: fixed;
    z-index: 30;
    top: 0;
    left: 0;
    width: 0;
    height: 2px;
    background: var(--accent);
    animation: advance 8s 0.1s cubic-bezier(0, 0.9, 0.1, 1) forwards;
  }
  @keyframes advance {
    to {
      width: 95%;
    }
  }
  .toasts {
    inset: auto 0 16px;
    width: 380px;
    max-width: 90vw;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: var(--text);
    pointer-events: none;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: 10px;
    margin-top: 8px;
    padding: 8px 8px 8px 14px;
    box-shadow: var(--shadow-lg);
    pointer-events: auto;
  }
  .toast > :global(svg) {
    color: var(--tone);
  }
</style>
