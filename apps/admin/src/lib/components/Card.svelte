<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    description?: string;
    /** No padding, for a table that runs from edge to edge. */
    flush?: boolean;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, description, flush, actions, children }: Props = $props();
  const id = $props.id();
</script>

<section class="card" aria-labelledby={title && id}>
  {#if title}
    <header class="row">
      <div class="grow">
        <h2 {id}>{title}</h2>
        {#if description}<p class="muted">{description}</p>{/if}
      </div>
      {@render actions?.()}
    </header>
  {/if}
  <div class={flush ? 'flush' : 'stack'}>{@render children()}</div>
</section>

<style>
  section {
    overflow: clip;
  }
  header {
    min-height: 52px;
    padding: 10px var(--inset);
    border-bottom: 1px solid var(--border);
  }
  .stack {
    padding: var(--gap) var(--inset);
  }
  .flush {
    position: relative;
    overflow-x: auto;
  }
  .flush > :global(.card) {
    border: 0;
    border-radius: 0;
    box-shadow: none;
  }
</style>
