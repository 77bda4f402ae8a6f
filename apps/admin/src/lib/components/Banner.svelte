<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Tone } from '$lib/types';

  let {
    tone = 'info',
    title,
    actions,
    children,
  }: { tone?: Tone; title?: string; actions?: Snippet; children?: Snippet } = $props();

  const ICONS = {
    neutral: Info,
    info: Info,
    success: CircleCheck,
    warning: TriangleAlert,
    danger: CircleAlert,
  };
  const Symbol = $derived(ICONS[tone]);
</script>

<div class="banner" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
  <Symbol size={16} />
  <div class="grow">
    {#if title}<p class="strong">{title}</p>{/if}
    {@render children?.()}
  </div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .banner {
    display: flex;
    gap: 10px;
    padding: 10px 14px;
    border: 1px solid var(--tone-border);
    border-radius: 8px;
    background: var(--tone-soft);
    color: var(--tone);
    overflow-wrap: anywhere;
  }
  .banner > :global(svg) {
    margin-top: 2px;
  }
  .grow :global(a) {
    color: inherit;
    text-decoration: underline;
  }
</style>
