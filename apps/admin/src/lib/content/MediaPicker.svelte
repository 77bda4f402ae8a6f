<!-- @component A dialog that chooses a picture of the media library, or uploads one. -->
<script lang="ts">
  import { MediaLibraryDocument } from '$graphql';
  import { query } from '$lib/api';
  import { Banner, Dialog, EmptyState } from '$lib/components';
  import { liveSearch } from '$lib/utils/search.svelte';
  import UploadButton from './UploadButton.svelte';

  const SHOWN = 40;

  let { onpick, onclose }: { onpick: (picture: { url: string; alt: string }) => void; onclose: () => void } =
    $props();

  let text = $state('');
  const found = liveSearch(
    () => text,
    async (search) => (await query(MediaLibraryDocument, { search, limit: SHOWN })).list.rows,
  );

  function pick(url: string, alt = '') {
    onclose();
    onpick({ url, alt });
  }
</script>

<Dialog title="Choose a picture" wide {onclose}>
  <div class="row">
    <input
      class="admin-input grow"
      type="search"
      aria-label="Search the library"
      placeholder="Search by name or alt text"
      bind:value={text}
      onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
    <UploadButton onupload={({ url }) => pick(url)} />
  </div>
  <div class="pictures">
    {#each found.current.hits as { url, name, alt } (url)}
      <button type="button" class="card" onclick={() => pick(url, alt)}>
        <img src={url} alt="" loading="lazy" />
        <span class="small truncate">{name}</span>
      </button>
    {/each}
  </div>
  {#if found.current.error}
    <Banner tone="danger">{found.current.error}</Banner>
  {:else if found.current.hits.length === SHOWN}
    <p class="muted">These are the newest {SHOWN}. Search for others.</p>
  {:else if found.current.hits.length === 0 && !found.current.busy}
    <EmptyState title="No pictures" />
  {/if}
</Dialog>

<style>
  .pictures {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
    gap: 12px;
  }
  button {
    display: grid;
    grid-template-columns: 100%;
    gap: 4px;
    padding: 6px;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--accent);
  }
  img {
    width: 100%;
    aspect-ratio: 1;
    object-fit: contain;
  }
</style>
