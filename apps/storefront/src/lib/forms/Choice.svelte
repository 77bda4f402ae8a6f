<!-- @component A radio button in a box, with `aside` at its right and any further words below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    name: string;
    value: string;
    label: string;
    aside?: string;
    chosen: string | undefined;
    children?: Snippet;
  }
  let { name, value, label, aside, chosen = $bindable(), children }: Props = $props();
</script>

<label>
  <input type="radio" {name} {value} checked={chosen === value} onchange={() => (chosen = value)} />
  <span>{label}</span>
  <span>{aside}</span>
  {#if children}<span class="more muted small">{@render children()}</span>{/if}
</label>

<style>
  label {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 0.75rem;
    padding: 0.75rem 1rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    cursor: pointer;
    &:has(:checked) {
      border-color: var(--accent);
      background: var(--page);
    }
  }
  .more {
    grid-column: 2 / -1;
  }
</style>
