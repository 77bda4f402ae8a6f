<!-- @component The "…" menu of a row or a page. It shows nothing where the user may do none of its items. -->
<script lang="ts" module>
  import type { Needs } from '$lib/session';
  import type { Icon } from '$lib/types';

  export interface MenuItem {
    label: string;
    icon: Icon;
    href?: string;
    onclick?: () => unknown;
    danger?: boolean;
    permission?: Needs;
    hidden?: boolean;
  }
</script>

<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { can } from '$lib/session';
  import Popover from './Popover.svelte';

  let { label, items, small }: { label: string; items: MenuItem[]; small?: boolean } = $props();
  const shown = $derived(items.filter(({ hidden, permission }) => !hidden && can(permission)));
</script>

{#if shown.length > 0}
  <Popover {label} class={['btn btn-icon', small ? 'btn-small btn-ghost' : 'btn-secondary']}>
    {#snippet trigger()}<Ellipsis size={16} />{/snippet}
    {#each shown as { label, icon: Symbol, href, onclick, danger } (label)}
      {#if href}
        <a class={['menu-item', { danger }]} {href}><Symbol size={15} />{label}</a>
      {:else}
        <button type="button" class={['menu-item', { danger }]} {onclick}><Symbol size={15} />{label}</button>
      {/if}
    {/each}
  </Popover>
{/if}
