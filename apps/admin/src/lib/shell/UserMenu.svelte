<script lang="ts">
  import LogOut from '@lucide/svelte/icons/log-out';
  import { Popover } from '$lib/components';
  import { PERSONAL } from '$lib/navigation';
  import { session } from '$lib/session';
  import MyAvatar from './MyAvatar.svelte';

  const { me } = $derived(session());
</script>

<Popover class="btn btn-ghost btn-icon" label="My account">
  {#snippet trigger()}<MyAvatar />{/snippet}
  <div class="who">
    {#if me.name}<p class="strong">{me.name}</p>{/if}
    <p class="muted">{me.email}</p>
  </div>
  {#each PERSONAL as { href, label, icon: Symbol } (href)}<a class="menu-item" {href}>
      <Symbol size={15} />{label}
    </a>{/each}
  <form method="POST" action="/sign-out">
    <button class="menu-item"><LogOut size={15} />Sign out</button>
  </form>
</Popover>

<style>
  .who {
    margin: 0 -4px 4px;
    padding: 6px 12px 10px;
    border-bottom: 1px solid var(--border);
  }
</style>
