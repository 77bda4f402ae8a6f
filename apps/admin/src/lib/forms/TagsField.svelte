<!-- @component A list of strings: chosen from `options`, found by `search`, or with neither, typed freely. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Badge from '$lib/components/Badge.svelte';
  import type { Option } from '$lib/types';
  import { fuzzyFilter } from '$lib/utils/fuzzy';
  import Combobox from './Combobox.svelte';
  import { toOptions, type FieldProps, type Options } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value?: string[] | null;
    options?: Options;
    search?: (text: string) => Promise<Option[]>;
    placeholder?: string;
  }
  let { value = $bindable(), options, search, placeholder, ...field }: Props = $props();

  const tags = $derived([...new Set(value)]);
  const known = $derived(toOptions(options ?? []));
  const labelOf = (tag: string) => known.find((option) => option.value === tag)?.label ?? tag;

  const add = (...more: string[]) => (value = [...new Set([...tags, ...more])]);

  async function find(text: string) {
    const hits = await (search?.(text) ??
      fuzzyFilter(known, text, (option) => `${option.label} ${option.value}`));
    return hits.filter((hit) => !tags.includes(hit.value));
  }

  function addTyped(event: Event & { currentTarget: HTMLInputElement }) {
    const input = event.currentTarget;
    if (!input.value) return;
    event.preventDefault();
    add(
      ...input.value
        .split(',')
        .map((tag) => tag.trim())
        .filter(Boolean),
    );
    input.value = '';
  }

  function remove(tag: string, inputId: string) {
    value = tags.filter((other) => other !== tag);
    document.getElementById(inputId)?.focus();
  }
</script>

<Field {...field}>
  {#snippet children(given)}
    {@const control = { ...given, required: given.required && tags.length === 0 }}
    <div class={['entry', { filled: tags.length > 0 }]}>
      {#if options || search}
        <Combobox
          {control}
          placeholder={placeholder ?? 'Add…'}
          search={find}
          onpick={(hit) => add(hit.value)}
        />
      {:else}
        <input
          class="admin-input"
          autocomplete="off"
          {...control}
          placeholder={placeholder ?? 'Type and press Enter'}
          onblur={addTyped}
          onkeydown={(event) => event.key === 'Enter' && addTyped(event)}
        />
      {/if}
    </div>
    {#if tags.length > 0}
      <div class="row">
        {#each tags as tag (tag)}
          <Badge>
            {labelOf(tag)}
            <button
              type="button"
              aria-label="Remove {labelOf(tag)}"
              disabled={control.disabled}
              onclick={() => remove(tag, control.id)}
            >
              <X size={12} />
            </button>
          </Badge>
        {/each}
      </div>
    {/if}
  {/snippet}
</Field>

<style>
  .row {
    gap: 4px;
  }
  button {
    display: flex;
    margin-right: -5px;
    padding: 4px;
    border: 0;
    background: none;
    cursor: pointer;
  }
  button:disabled,
  .entry.filled:has(:global(:disabled)) {
    display: none;
  }
  .entry :global(:disabled::placeholder) {
    color: transparent;
  }
</style>
