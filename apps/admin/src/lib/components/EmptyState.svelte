<script lang="ts">
  import Inbox from '@lucide/svelte/icons/inbox';
  import type { Snippet } from 'svelte';
  import type { Icon } from '$lib/types';

  let {
    title,
    text,
    icon: Symbol = Inbox,
    children,
  }: { title: string; text?: string; icon?: Icon; children?: Snippet } = $props();
</script>

<div class="empty stack tight center">
  <span class="muted"><Symbol size={22} /></span>
  <p class="strong">{title}</p>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    align-items: center;
    max-width: 460px;
    margin: auto;
    padding: 40px var(--inset);
  }
  .row {
    margin-top: 10px;
  }
</style>
