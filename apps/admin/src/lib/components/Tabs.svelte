<!-- @component Links that look like tabs, so that the open one is in the URL. -->
<script lang="ts">
  import { page } from '$app/state';

  interface Tab {
    /** A path, or a query such as `?tab=cards`. The first tab is open where no other matches. */
    href: string;
    label: string;
    count?: number;
  }
  let { label, tabs }: { label: string; tabs: Tab[] } = $props();

  function matches({ href }: Tab) {
    const { pathname, searchParams } = new URL(href, page.url);
    return (
      pathname === page.url.pathname &&
      [...searchParams].every(([name, value]) => page.url.searchParams.get(name) === value)
    );
  }
  const open = $derived(tabs.findLast(matches) ?? tabs[0]);
</script>

<nav aria-label={label} data-sveltekit-noscroll data-sveltekit-keepfocus>
  {#each tabs as tab (tab.href)}
    <a href={tab.href} aria-current={tab === open ? 'page' : undefined}>
      {tab.label}
      {#if tab.count !== undefined}<span class="small">{tab.count}</span>{/if}
    </a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0 20px;
    box-shadow: inset 0 -1px var(--border);
  }
  a {
    padding: 8px 2px;
    border-bottom: 2px solid transparent;
    color: var(--muted);
    font-weight: 500;
    text-decoration: none;
  }
  a:hover,
  a[aria-current] {
    color: var(--text);
  }
  a[aria-current] {
    border-color: var(--text);
  }
  span {
    margin-left: 2px;
    padding: 1px 6px;
    border-radius: 9px;
    background: var(--border);
    color: var(--text-soft);
  }
</style>
