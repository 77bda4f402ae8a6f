<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Snippet } from 'svelte';
  import type { Icon } from '$lib/types';

  interface Props {
    title: string;
    description?: string;
    icon?: Icon;
    back?: { href: string; label: string };
    badges?: Snippet;
    /** The page's actions. */
    children?: Snippet;
  }
  let { title, description, icon: Symbol, back, badges, children }: Props = $props();
</script>

<svelte:head><title>{title} · Pawl</title></svelte:head>

<header class="stack tight">
  {#if back}<a class="row muted" href={back.href}><ArrowLeft size={14} />{back.label}</a>{/if}
  <div class="row main">
    {#if Symbol}<span class="symbol card"><Symbol size={20} /></span>{/if}
    <div class="text">
      <div class="row">
        <h1>{title}</h1>
        {@render badges?.()}
      </div>
      {#if description}<p class="muted">{description}</p>{/if}
    </div>
    {#if children}<div class="row">{@render children()}</div>{/if}
  </div>
</header>

<style>
  header {
    margin-bottom: 4px;
  }
  a {
    align-self: start;
    gap: 4px;
    margin-bottom: 4px;
  }
  .main {
    gap: 12px;
  }
  .text {
    flex: 1 1 240px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .symbol {
    display: grid;
    place-content: center;
    width: 40px;
    height: 40px;
    color: var(--text-soft);
  }
</style>
