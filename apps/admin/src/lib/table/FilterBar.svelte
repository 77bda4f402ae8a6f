<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '$lib/components/Button.svelte';
  import { toOptions } from '$lib/forms/field';
  import type { Filter } from './columns';

  interface Props {
    filters: Filter[];
    params: URLSearchParams;
    onchange: (changes: Record<string, string>) => void;
    onclear?: () => void;
  }
  let { filters, params, onchange, onclear }: Props = $props();

  const id = $props.id();
  const YES_NO = [
    { value: 'true', label: 'Yes' },
    { value: 'false', label: 'No' },
  ];
</script>

<div class="bar row" role="group" aria-label="Filters">
  {#each filters as filter (filter.key)}
    {@const control = {
      id: `${id}-${filter.key}`,
      class: 'admin-input',
      value: params.get(filter.key) ?? '',
      onchange: (event: { currentTarget: { value: string } }) =>
        onchange({ [filter.key]: event.currentTarget.value }),
    }}
    <div class="field">
      <label class="small muted" for={control.id}>{filter.label}</label>
      {#if filter.type === 'select' || filter.type === 'boolean'}
        <select {...control}>
          <option value="">Any</option>
          {#each filter.type === 'select' ? toOptions(filter.options) : YES_NO as { value, label } (value)}<option
              {value}
            >
              {label}
            </option>{/each}
        </select>
      {:else}
        <input type={filter.type} {...control} />
      {/if}
    </div>
  {/each}
  {#if onclear}<Button variant="ghost" icon={X} onclick={onclear}>Clear</Button>{/if}
</div>

<style>
  .bar {
    align-items: end;
    gap: 8px 12px;
    padding: 0 var(--inset) 12px;
  }
  .field {
    gap: 2px;
    width: 150px;
  }
</style>
