<script lang="ts">
  import { toOptions, type FieldProps, type Options } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value?: string | null;
    options: Options;
    /** The text of a first choice that stands for null, such as "None". */
    empty?: string;
    onchange?: (value: string | null) => void;
  }
  let { value = $bindable(), options, empty, onchange, ...field }: Props = $props();

  const choices = $derived(toOptions(options));

  function take(chosen: string) {
    value = chosen || null;
    onchange?.(chosen || null);
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <select class="admin-input" {...control} bind:value={() => value ?? '', take}>
      {#if empty || !value}<option value="" disabled={!empty}>{empty ?? 'Choose…'}</option>{/if}
      {#if value && !choices.some((choice) => choice.value === value)}<option {value}>{value}</option>{/if}
      {#each choices as choice (choice.value)}<option value={choice.value}>{choice.label}</option>{/each}
    </select>
  {/snippet}
</Field>
