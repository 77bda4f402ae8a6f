<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import Search from '@lucide/svelte/icons/search';
  import { MediaQuery } from 'svelte/reactivity';
  import { page } from '$app/state';
  import { Button } from '$lib/components';
  import { permissionFor } from '$lib/navigation';
  import { can } from '$lib/session';
  import ChannelSwitcher from '$lib/shell/ChannelSwitcher.svelte';
  import CommandPalette from '$lib/shell/CommandPalette.svelte';
  import ErrorPage from '$lib/shell/ErrorPage.svelte';
  import Feedback from '$lib/shell/Feedback.svelte';
  import HelpDrawer from '$lib/shell/HelpDrawer.svelte';
  import Sidebar from '$lib/shell/Sidebar.svelte';
  import UserMenu from '$lib/shell/UserMenu.svelte';

  let { data, children } = $props();

  const narrow = new MediaQuery('max-width: 1000px');
  let collapsed = $derived(narrow.current);
  let overlay = $state<'palette' | 'help'>();
  const needs = $derived(permissionFor(page.url.pathname));

  function onkeydown(event: KeyboardEvent) {
    const { key, ctrlKey, metaKey } = event;
    const target = event.target as Element;
    if (document.querySelector('dialog[open]')) return;
    if (key === '?' && !target.closest('input, textarea, select, [contenteditable]')) overlay = 'help';
    else if ((key === 'k' && (ctrlKey || metaKey)) || (key === ' ' && target.matches('body, main')))
      overlay = 'palette';
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

<a class="skip btn btn-secondary" href="#content">Skip to content</a>
<div class="shell">
  <Sidebar {collapsed} />
  <div class="grow">
    <header class="row">
      <Button
        variant="ghost"
        icon={PanelLeft}
        label={collapsed ? 'Expand the menu' : 'Collapse the menu'}
        onclick={() => (collapsed = !collapsed)}
      />
      <button class="find admin-input row muted" onclick={() => (overlay = 'palette')}>
        <Search size={14} /><span class="grow">Find anything</span><kbd>Ctrl K</kbd>
      </button>
      <span class="grow"></span>
      <ChannelSwitcher />
      <Button variant="ghost" icon={CircleQuestionMark} label="Help" onclick={() => (overlay = 'help')} />
      <UserMenu />
    </header>
    <main id="content" class="stack" tabindex="-1">
      {#if can(needs)}
        <!-- A page starts afresh for another record or channel, so no draft is saved to the wrong one. -->
        {#key `${data.session.channel.code} ${page.url.pathname}`}{@render children()}{/key}
      {:else}
        <ErrorPage status={403} message="This needs the permission {[needs].flat().join(' or ')}." />
      {/if}
    </main>
  </div>
</div>

{#if overlay === 'palette'}<CommandPalette onclose={() => (overlay = undefined)} />{/if}
{#if overlay === 'help'}<HelpDrawer onclose={() => (overlay = undefined)} />{/if}
<Feedback />

<style>
  .shell {
    display: flex;
  }
  .skip {
    position: fixed;
    z-index: 20;
    top: 10px;
    left: 10px;
  }
  .skip:not(:focus) {
    translate: 0 -60px;
  }
  header {
    position: sticky;
    z-index: 10;
    top: 0;
    flex-wrap: nowrap;
    height: 52px;
    padding: 0 16px;
    border-bottom: 1px solid var(--border);
    background: var(--page);
  }
  .find {
    flex-wrap: nowrap;
    width: 260px;
    padding-right: 6px;
    border-color: var(--border);
    text-align: left;
    white-space: nowrap;
    cursor: pointer;
  }
  main {
    max-width: 1440px;
    margin: 0 auto;
    padding: 24px 24px 64px;
  }
  :global(html) {
    scroll-padding-top: 64px;
  }
</style>
