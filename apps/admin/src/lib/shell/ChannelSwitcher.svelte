<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import Store from '@lucide/svelte/icons/store';
  import { Popover } from '$lib/components';
  import { session } from '$lib/session';
  import { chooseChannel } from './choose-channel';

  const { channel, myChannels } = $derived(session());
</script>

<Popover class="btn btn-ghost">
  {#snippet trigger()}<Store size={15} /><span class="sr-only">Channel:</span>{channel.name}<ChevronsUpDown
      size={13}
    />{/snippet}
  {#each myChannels as { code, name, currency } (code)}
    <button class="menu-item" aria-current={code === channel.code} onclick={() => chooseChannel(code)}>
      <span class="grow">{name}</span>
      {#if code === channel.code}<Check size={14} />{/if}
      <span class="muted small">{currency}</span>
    </button>
  {/each}
</Popover>
