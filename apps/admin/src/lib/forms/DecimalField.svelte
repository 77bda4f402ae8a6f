<!-- @component An amount or a rate, which stays a string. Empty is null. -->
<script lang="ts">
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value?: string | null;
    /** Such as USD or %. */
    unit?: string;
    placeholder?: string;
  }
  let { value = $bindable(), unit, placeholder, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet children(control)}
    <div>
      <input
        class="admin-input"
        style:padding-right={unit && `${unit.length + 3}ch`}
        inputmode="decimal"
        autocomplete="off"
        pattern="-?[0-9]+([.][0-9]+)?"
        title="A number such as 12.50"
        {...control}
        {placeholder}
        bind:value={() => value ?? '', (text) => (value = text.trim() || null)}
      />
      {#if unit}<span class="muted small">{unit}</span>{/if}
    </div>
  {/snippet}
</Field>

<style>
  div {
    position: relative;
    display: flex;
    align-items: center;
  }
  span {
    position: absolute;
    right: 10px;
    pointer-events: none;
  }
</style>
