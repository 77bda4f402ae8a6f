<!-- @component A tile for each of the menu's entries. -->
<script lang="ts">
  import type { NavItem } from '$lib/navigation';

  let { items }: { items: NavItem[] } = $props();
</script>

<div>
  {#each items as { href, label, icon: Symbol } (href)}<a class="card row" {href}>
      <Symbol size={18} />{label}
    </a>{/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
    gap: 12px;
  }
  a {
    gap: 12px;
    padding: 16px;
    color: inherit;
    font-weight: 500;
    text-decoration: none;
  }
  a:hover {
    border-color: var(--border-strong);
  }
  a > :global(svg) {
    color: var(--muted);
  }
</style>
