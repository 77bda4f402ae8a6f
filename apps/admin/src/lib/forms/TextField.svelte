<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps, Pick<HTMLInputAttributes, 'placeholder' | 'autocomplete' | 'readonly'> {
    value?: string | null;
    type?: 'text' | 'email' | 'password' | 'url' | 'tel';
  }
  let {
    value = $bindable(),
    type = 'text',
    placeholder,
    autocomplete = 'off',
    readonly,
    ...field
  }: Props = $props();
</script>

<Field {...field}>
  {#snippet children(control)}
    <input class="admin-input" {...control} {type} {placeholder} {autocomplete} {readonly} bind:value />
  {/snippet}
</Field>
