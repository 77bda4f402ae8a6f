<!-- @component For counts. Money and rates are strings: use DecimalField. Empty is null. -->
<script lang="ts">
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value?: number | null;
    min?: number;
    max?: number;
    step?: number | 'any';
    placeholder?: string;
  }
  let { value = $bindable(), min, max, step, placeholder, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet children(control)}
    <input class="admin-input" type="number" {...control} {min} {max} {step} {placeholder} bind:value />
  {/snippet}
</Field>
