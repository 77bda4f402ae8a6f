<!-- @component A number of seconds, shown in the largest unit that holds it exactly. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { Field, type FieldProps } from '$lib/forms';

  let { seconds = $bindable(), ...field }: FieldProps & { seconds: number } = $props();

  const UNITS = Object.entries({ days: 86_400, hours: 3600, minutes: 60, seconds: 1 });
  let unit = $state(untrack(() => UNITS.find(([, size]) => seconds % size === 0)![1]));
  let count = $state<number | null>(untrack(() => seconds / unit));

  function take(nextCount: number | null, nextUnit: number) {
    [count, unit] = [nextCount, nextUnit];
    seconds = (count ?? 0) * unit;
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <div class="pair">
      <input
        class="admin-input"
        type="number"
        min="1"
        {...control}
        bind:value={() => count, (next) => take(next, unit)}
      />
      <select
        class="admin-input"
        aria-label="Unit of {field.label}"
        bind:value={() => unit, (next) => take(count, next)}
      >
        {#each UNITS as [name, size] (name)}<option value={size}>{name}</option>{/each}
      </select>
    </div>
  {/snippet}
</Field>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 110px;
    gap: 8px;
  }
</style>
