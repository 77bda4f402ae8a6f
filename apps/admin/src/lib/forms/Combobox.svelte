<!-- @component The input and list that SearchPicker and TagsField share. -->
<script lang="ts" generics="Hit extends Option">
  import Search from '@lucide/svelte/icons/search';
  import type { Option } from '$lib/types';
  import { floating } from '$lib/utils/floating';
  import { arrowTo } from '$lib/utils/keys';
  import { liveSearch } from '$lib/utils/search.svelte';
  import type { Control } from './Field.svelte';

  interface Props {
    control: Control;
    /** What the input shows while nothing is being typed. */
    shown?: string;
    placeholder?: string;
    search: (text: string) => Promise<Hit[]> | Hit[];
    onpick: (hit: Hit) => void;
    onclear?: () => void;
  }
  let { control, shown = '', placeholder, search, onpick, onclear }: Props = $props();

  let input = $state<HTMLInputElement>();
  let typed = $state<string>();
  let open = $state(false);
  let active = $state(0);
  const found = liveSearch(
    () => (open ? (typed ?? '').trim() : undefined),
    (text) => search(text),
  );
  const { hits, busy, error } = $derived(found.current);

  function close() {
    [open, typed, active] = [false, undefined, 0];
  }

  function pick(hit: Hit | undefined) {
    if (!hit) return;
    close();
    onpick(hit);
  }

  function type(text: string) {
    [open, typed, active] = [true, text, 0];
    if (!text) onclear?.();
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key === 'ArrowDown') open = true;
    if (!open) return;
    active = arrowTo(event, active, hits.length) ?? active;
    document.getElementById(`${control.id}-${active}`)?.scrollIntoView({ block: 'nearest' });
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Enter') pick(hits[active]);
    else close();
  }
</script>

<div class="with-icon">
  <Search size={14} />
  <input
    bind:this={input}
    class="admin-input"
    role="combobox"
    autocomplete="off"
    aria-autocomplete="list"
    aria-expanded={hits.length > 0}
    aria-controls="{control.id}-list"
    aria-activedescendant={hits[active] && `${control.id}-${active}`}
    {...control}
    {placeholder}
    bind:value={() => typed ?? shown, type}
    onclick={() => (open = true)}
    onblur={close}
    {onkeydown}
  />
</div>
{#if open}
  <div
    class="popover"
    popover="manual"
    role="presentation"
    tabindex="-1"
    onmousedown={(event) => event.preventDefault()}
    {@attach floating(input, 'bottom-start', { matchWidth: true })}
  >
    <div id="{control.id}-list" role="listbox" aria-label="Matches" hidden={hits.length === 0}>
      {#each hits as hit, index (hit.value)}
        <button
          id="{control.id}-{index}"
          type="button"
          class="menu-item"
          role="option"
          tabindex="-1"
          aria-selected={index === active}
          onclick={() => pick(hit)}
        >
          <span class="grow">{hit.label}</span>
          {#if hit.detail}<span class="muted small">{hit.detail}</span>{/if}
        </button>
      {/each}
    </div>
    {#if hits.length === 0}<p class="muted" role="status">
        {error ?? (busy ? 'Searching…' : 'No matches')}
      </p>{/if}
  </div>
{/if}

<style>
  p {
    padding: 6px 8px;
  }
</style>
