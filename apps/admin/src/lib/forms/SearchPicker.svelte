<!-- @component Finds one record on the server. Bind `value` to hold it, or leave that out and use `onpick` to add to a list. -->
<script lang="ts" generics="Hit extends Option">
  import type { Option } from '$lib/types';
  import Combobox from './Combobox.svelte';
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value?: string | null;
    placeholder?: string;
    /** What to call the value that it starts with. */
    valueLabel?: string;
    /** Its hits may carry more than an option does, and `onpick` gets all of it. */
    search: (text: string) => Promise<Hit[]> | Hit[];
    onpick?: (hit: Hit) => void;
  }
  let {
    value = $bindable(),
    placeholder = 'Search…',
    valueLabel,
    search,
    onpick,
    ...field
  }: Props = $props();

  let picked = $state.raw<Hit>();

  function pick(hit: Hit) {
    picked = hit;
    if (value !== undefined || !onpick) value = hit.value;
    onpick?.(hit);
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <Combobox
      {control}
      {placeholder}
      {search}
      shown={picked && picked.value === value ? picked.label : (value && (valueLabel ?? value)) || ''}
      onpick={pick}
      onclear={() => (value &&= null)}
    />
  {/snippet}
</Field>
