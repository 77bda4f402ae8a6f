<script lang="ts">
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value?: string | null;
    rows?: number;
    placeholder?: string;
    mono?: boolean;
  }
  let { value = $bindable(), rows = 3, placeholder, mono, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet children(control)}
    <textarea class={['admin-input', { mono }]} {...control} {rows} {placeholder} bind:value></textarea>
  {/snippet}
</Field>
