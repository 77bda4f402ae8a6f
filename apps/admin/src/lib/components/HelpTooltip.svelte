<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import { helpLanguage, pageHelp } from '$lib/help';
  import { floating } from '$lib/utils/floating';

  /** `field` is a key of `fields` in this page's help. Where it has no entry, nothing is shown. */
  let { field }: { field: string } = $props();

  const id = $props.id();
  const text = $derived(pageHelp()?.fields?.[field]?.[1]);
  let open = $state(false);
  let button = $state<HTMLElement>();

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !open) return;
    event.preventDefault();
    open = false;
  }
</script>

{#if text}
  <span role="presentation" onmouseenter={() => (open = true)} onmouseleave={() => (open = false)}>
    <button
      bind:this={button}
      type="button"
      aria-label="Explain"
      aria-describedby={open ? id : undefined}
      onclick={() => (open = true)}
      onfocus={() => (open = true)}
      onblur={() => (open = false)}
      {onkeydown}
    >
      <CircleQuestionMark size={13} />
    </button>
    {#if open}
      <span
        {id}
        class="popover small"
        role="tooltip"
        popover="manual"
        lang={helpLanguage()}
        {@attach floating(button, 'top')}
      >
        {text}
      </span>
    {/if}
  </span>
{/if}

<style>
  button {
    display: flex;
    padding: 3px;
    border: 0;
    border-radius: 50%;
    background: none;
    color: var(--muted);
    cursor: help;
  }
  .popover {
    max-width: 280px;
    padding: 6px 10px;
    border: 0;
    background: var(--text);
    color: #fff;
  }
</style>
