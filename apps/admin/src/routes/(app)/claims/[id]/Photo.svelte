<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { Button, Dialog } from '$lib/components';

  /** `path` is on the API, and needs the token that the proxy adds. */
  let { path, name }: { path: string; name: string } = $props();

  const src = $derived(`/api${path}`);
  let enlarged = $state(false);
  // Most browsers cannot draw a HEIC.
  let undrawable = $state(false);
</script>

{#snippet download()}<Button icon={Download} href={src} download>Download</Button>{/snippet}

{#if undrawable}
  <div class="tile stack tight center">
    <p class="muted small">{name} cannot be shown here.</p>
    {@render download()}
  </div>
{:else}
  <button type="button" class="tile" onclick={() => (enlarged = true)}>
    <img {src} alt={name} onerror={() => (undrawable = true)} />
  </button>
{/if}

{#if enlarged}
  <Dialog wide title={name} footer={download} onclose={() => (enlarged = false)}>
    <img class="large" {src} alt={name} />
  </Dialog>
{/if}

<style>
  .tile {
    width: 148px;
    height: 148px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--subtle);
  }
  div {
    justify-content: center;
    padding: 10px;
  }
  button {
    padding: 0;
    cursor: zoom-in;
  }
  button img {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  .large {
    max-height: 65dvh;
    object-fit: contain;
  }
</style>
