<!-- @component A quantity for each line. Read it with `readLines`. -->
<script lang="ts">
  import { Field } from '$lib/forms';

  interface Props {
    legend: string;
    lines: Array<{ sku: string; name: string; quantity: number; max?: number }>;
    canAdd?: boolean;
  }
  let { legend, lines, canAdd }: Props = $props();
</script>

<fieldset class="stack">
  <legend>{legend}</legend>
  {#each lines as { sku, name, quantity, max }, index}
    <input type="hidden" name="lines.{index}.sku" value={sku} />
    <div class="line">
      <Field
        name="lines.{index}.quantity"
        label={name}
        hint={max ? `${sku} · up to ${max}` : sku}
        type="number"
        min="0"
        {max}
        value={quantity}
      />
    </div>
  {/each}
  {#if canAdd}
    <p class="muted small">A quantity of 0 takes an item out.</p>
    <div class="added">
      <Field name="lines.added.sku" label="Add an item by its SKU" autocomplete="off" />
      <Field name="lines.added.quantity" label="Quantity" type="number" min="1" value={1} />
    </div>
  {/if}
</fieldset>

<style>
  .line :global(.field),
  .added {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 6rem;
    gap: 0 1rem;
  }
  .line :global(input) {
    grid-area: 1 / 2 / span 2;
    align-self: start;
  }
</style>
