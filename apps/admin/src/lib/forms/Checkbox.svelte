<script lang="ts">
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  let { checked = $bindable(), ...field }: FieldProps & { checked?: boolean | null } = $props();
</script>

<Field {...field} inline>
  {#snippet children(control)}
    <input type="checkbox" {...control} bind:checked={() => checked ?? false, (next) => (checked = next)} />
  {/snippet}
</Field>
