<!-- @component An input, a select (with `options`) or a textarea (with `rows`) in a `<Form>`, and its problem. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { browser } from '$app/environment';
  import { getForm, getOptional } from './context';

  interface Props extends HTMLInputAttributes {
    name: string;
    label: string;
    hint?: string;
    options?: Array<{ value: string; label: string }>;
    rows?: number;
  }
  let { name, label, hint, options, rows, value, required, autocomplete, ...rest }: Props = $props();

  const id = $props.id();
  const form = getForm();
  const isOptional = getOptional();
  const path = untrack(() => name);
  form.fields.add(path);
  onDestroy(() => browser && form.fields.delete(path));

  const problem = $derived(form.result?.problems.find(({ field }) => field === name));
  const shown = $derived(form.result?.values?.[name] ?? value);
  const control = $derived({
    id,
    name,
    required: required && !isOptional,
    autocomplete,
    'aria-invalid': problem ? true : undefined,
    'aria-describedby': problem || hint ? `${id}-note` : undefined,
  });
</script>

<div class="field">
  <label for={id}>{label}</label>
  {#if options}
    <select {...control} value={shown ?? options[0]?.value}>
      {#each options as option (option.value)}<option value={option.value}>{option.label}</option>{/each}
    </select>
  {:else if rows}
    <textarea {...control} {rows} value={shown}></textarea>
  {:else}
    <input {...control} {...rest} value={rest.type === 'file' ? undefined : shown} />
  {/if}
  {#if problem || hint}
    <p id="{id}-note" class={problem ? 'field-error' : 'muted small'}>{problem?.message ?? hint}</p>
  {/if}
</div>
