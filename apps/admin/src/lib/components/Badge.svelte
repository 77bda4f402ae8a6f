<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from '$lib/types';

  let { tone = 'neutral', children }: { tone?: Tone; children: Snippet } = $props();
</script>

<span data-tone={tone}>{@render children()}</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    padding: 0 7px;
    border: 1px solid var(--tone-border);
    border-radius: var(--radius);
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--text-sm);
    font-weight: 500;
    line-height: 20px;
    white-space: nowrap;
  }
</style>
