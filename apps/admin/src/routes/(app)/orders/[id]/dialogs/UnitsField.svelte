<!-- @component How many units of each line an action is about. -->
<script lang="ts">
  import { FieldGroup, NumberField } from '$lib/forms';
  import { fieldOfLine, type DraftLine } from '$lib/orders/lines';

  let { value = $bindable(), label }: { value: Array<DraftLine & { most: number }>; label: string } =
    $props();
</script>

<FieldGroup name="lines" {label} boxed>
  {#each value as line, index (line.sku)}
    <div class="line">
      <div>
        <p>{line.name}</p>
        <p class="muted"><span class="mono">{line.sku}</span> · up to {line.most}</p>
      </div>
      <NumberField
        name={fieldOfLine(value, index)}
        label="Quantity of {line.sku}"
        hideLabel
        min={0}
        max={line.most}
        bind:value={line.quantity}
      />
    </div>
  {/each}
</FieldGroup>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 110px;
    gap: 12px;
    overflow-wrap: anywhere;
  }
</style>
