<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { page } from '$app/state';
  import { menu, trailTo } from '$lib/navigation';

  /** Collapsed, it shows only icons. */
  let { collapsed }: { collapsed: boolean } = $props();

  const trail = $derived(trailTo(page.url.pathname));
  const group = $derived(trail.at(-2));
  const items = $derived(group?.children ?? menu());
  const waysBack = $derived(
    group
      ? [{ href: '/', label: trail.length > 2 ? 'Main menu' : 'Back to menu' }, ...trail.slice(0, -2)]
      : [],
  );
</script>

<nav class:collapsed aria-label="Main">
  <div class="brand row">
    <img src="/favicon.svg" alt="" width="24" height="24" /><span class:sr-only={collapsed}>Pawl</span>
  </div>
  <div class="items">
    {#each waysBack as { href, label } (label)}
      <a {href} title={collapsed ? label : undefined}>
        <ArrowLeft size={16} /><span class:sr-only={collapsed}>{label}</span>
      </a>
    {/each}
    {#if group}<p class="group"><span class:sr-only={collapsed}>{group.label}</span></p>{/if}
    {#each items as { href, label, icon: Symbol, section, children }, index (href)}
      {#if section && section !== items[index - 1]?.section}
        <p class="section muted small"><span class:sr-only={collapsed}>{section}</span></p>
      {/if}
      <a
        {href}
        title={collapsed ? label : undefined}
        aria-current={href === trail.at(-1)?.href ? 'page' : undefined}
      >
        <Symbol size={16} />
        <span class={collapsed ? 'sr-only' : 'grow truncate'}>{label}</span>
        {#if children && !collapsed}<ChevronRight size={14} />{/if}
      </a>
    {/each}
  </div>
</nav>

<style>
  nav {
    position: sticky;
    top: 0;
    display: flex;
    flex: none;
    flex-direction: column;
    width: 224px;
    height: 100dvh;
    border-right: 1px solid var(--border);
  }
  .collapsed {
    width: 57px;
  }
  .brand {
    flex: none;
    gap: 10px;
    height: 52px;
    padding: 0 16px;
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .items {
    position: relative;
    padding: 4px 12px 16px;
    overflow: hidden auto;
    scrollbar-width: thin;
  }
  a {
    display: flex;
    align-items: center;
    gap: 10px;
    height: 30px;
    margin-bottom: 2px;
    padding: 0 8px;
    border-radius: var(--radius);
    color: var(--text-soft);
    font-weight: 500;
    text-decoration: none;
  }
  a > :global(svg) {
    color: var(--muted);
  }
  a:hover {
    background: #ededf0;
  }
  a[aria-current] {
    background: var(--surface);
    color: var(--text);
    box-shadow:
      0 0 0 1px var(--border),
      var(--shadow);
  }
  a[aria-current] > :global(svg) {
    color: var(--accent);
  }
  .group {
    margin-top: 8px;
    padding: 12px 8px 6px;
    border-top: 1px solid var(--border);
    font-weight: 600;
  }
  .section {
    padding: 12px 8px 4px;
  }
  .collapsed p {
    padding: 4px;
  }
</style>
