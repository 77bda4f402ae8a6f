<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Compass from '@lucide/svelte/icons/compass';
  import LayoutDashboard from '@lucide/svelte/icons/layout-dashboard';
  import Lock from '@lucide/svelte/icons/lock';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Button from '$lib/components/Button.svelte';

  let { status, message }: { status: number; message?: string } = $props();

  const KINDS = new Map([
    [403, { title: 'You do not have access', icon: Lock }],
    [404, { title: 'Not found', icon: Compass }],
  ]);
  const { title, icon: Symbol } = $derived(
    KINDS.get(status) ?? { title: 'Something went wrong', icon: CircleAlert },
  );
</script>

<svelte:head><title>{title} · Pawl</title></svelte:head>

<div class="page stack center">
  <span class="card muted"><Symbol size={22} /></span>
  <div class="stack tight">
    <h1>{title}</h1>
    <p class="muted">{message} {status === 403 ? 'Ask an owner of the store for it.' : ''}</p>
  </div>
  <div class="row">
    {#if !KINDS.has(status)}<Button variant="primary" icon={RotateCw} onclick={() => location.reload()}>
        Try again
      </Button>{/if}
    <Button href="/" icon={LayoutDashboard}>Go to the dashboard</Button>
  </div>
</div>

<style>
  .page {
    align-items: center;
    max-width: 440px;
    margin: 16vh auto;
  }
  .card {
    display: flex;
    padding: 12px;
  }
</style>
