<!-- @component Several of a few choices, all on show. For many choices, use TagsField. -->
<script lang="ts">
  import { toOptions, type FieldProps, type Options } from './field';
  import FieldGroup from './FieldGroup.svelte';

  let {
    value = $bindable(),
    options,
    ...field
  }: FieldProps & { value?: string[] | null; options: Options } = $props();

  function set(choice: string, on: boolean) {
    const others = (value ?? []).filter((other) => other !== choice);
    value = on ? [...others, choice] : others;
  }
</script>

<FieldGroup {...field}>
  <div class="grid">
    {#each toOptions(options) as option (option.value)}
      <label>
        <input
          type="checkbox"
          bind:checked={() => value?.includes(option.value) ?? false, (on) => set(option.value, on)}
        />
        <span>
          {option.label}{#if option.detail}<span class="detail muted small">{option.detail}</span>{/if}
        </span>
      </label>
    {/each}
  </div>
</FieldGroup>

<style>
  .grid {
    grid-template-columns: repeat(auto-fill, minmax(min(200px, 100%), 1fr));
    gap: 8px 16px;
  }
  label {
    display: flex;
    gap: 8px;
  }
  input[type='checkbox'] {
    margin-top: 2px;
  }
  .detail {
    display: block;
  }
</style>
