<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { goto } from '$app/navigation';
  import { modal } from '$lib/components/modal';
  import { trails } from '$lib/navigation';
  import { fuzzyFilter } from '$lib/utils/fuzzy';
  import { arrowTo } from '$lib/utils/keys';
  import { liveSearch } from '$lib/utils/search.svelte';
  import { findRecords, type Destination } from './find-records';

  let { onclose }: { onclose: () => void } = $props();

  const id = $props.id();
  const pages: Destination[] = trails().map((trail) => ({
    ...trail.at(-1)!,
    detail: trail
      .slice(0, -1)
      .map(({ label }) => label)
      .join(' › '),
  }));

  let text = $state('');
  let active = $state(0);
  const records = liveSearch(() => (text.trim().length > 1 ? text.trim() : undefined), findRecords);
  const hits = $derived([
    ...fuzzyFilter(pages, text, ({ label, detail }) => `${label} ${detail}`),
    ...records.current.hits,
  ]);
  const note = $derived(
    records.current.error ?? (records.current.busy ? 'Searching…' : hits.length === 0 && 'Nothing matches.'),
  );

  function open(hit: Destination | undefined) {
    if (!hit) return;
    onclose();
    void goto(hit.href);
  }

  function onkeydown(event: KeyboardEvent) {
    active = arrowTo(event, active, hits.length) ?? active;
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
    if (event.key !== 'Enter') return;
    event.preventDefault();
    open(hits[active]);
  }
</script>

<dialog class="card" aria-label="Command palette" closedby="any" {onclose} {@attach modal}>
  <div class="row head muted">
    <Search size={16} />
    <input
      class="grow"
      role="combobox"
      aria-label="Find a page, order, product or customer"
      placeholder="Find a page, order, product or customer"
      autocomplete="off"
      aria-expanded={hits.length > 0}
      aria-controls={id}
      aria-activedescendant={hits[active] && `${id}-${active}`}
      bind:value={text}
      oninput={() => (active = 0)}
      {onkeydown}
    />
    <kbd>Esc</kbd>
  </div>
  <div {id} class="hits" role="listbox" aria-label="Matches" hidden={hits.length === 0}>
    {#each hits as hit, index (index)}
      <button
        id="{id}-{index}"
        class="menu-item"
        role="option"
        tabindex="-1"
        aria-selected={index === active}
        onclick={() => open(hit)}
      >
        <hit.icon size={16} /><span class="grow truncate">{hit.label}</span><span class="muted small">
          {hit.detail}
        </span>
      </button>
    {/each}
  </div>
  {#if note}<p class="muted" role="status">{note}</p>{/if}
</dialog>

<style>
  dialog {
    width: 600px;
    margin-top: 14vh;
    padding: 0;
    color: var(--text);
    box-shadow: var(--shadow-lg);
  }
  dialog::backdrop {
    background: rgb(24 24 27 / 35%);
  }
  .head {
    padding: 0 16px;
    border-bottom: 1px solid var(--border);
  }
  input {
    height: 48px;
    border: 0;
    outline: 0;
    color: var(--text);
    font-size: var(--text-lg);
  }
  .hits {
    max-height: 50vh;
    padding: 8px;
    overflow-y: auto;
  }
  .menu-item {
    min-height: 36px;
  }
  p {
    padding: 12px 16px;
  }
</style>
