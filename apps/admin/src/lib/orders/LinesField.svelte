<!-- @component The goods of a new or an edited order. -->
<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { Button } from '$lib/components';
  import { formatMoney } from '$lib/format';
  import { FieldGroup, NumberField, SearchPicker } from '$lib/forms';
  import { searchVariants } from '$lib/pickers';
  import type { Option } from '$lib/types';
  import { fieldOfLine, type DraftLine } from './lines';
  import type { Quote } from './live-quote.svelte';

  let { value = $bindable(), quote }: { value: DraftLine[]; quote?: Quote | null } = $props();

  function add({ value: sku, label: name }: Option) {
    const line = value.find((other) => other.sku === sku);
    if (line) line.quantity = (line.quantity ?? 0) + 1;
    else value.push({ sku, name, quantity: 1 });
  }
</script>

<FieldGroup name="lines" label="Items" hideLabel>
  <SearchPicker
    name="product"
    label="Add a product"
    placeholder="Search by name or SKU"
    search={(text) => searchVariants(text, { onSale: true })}
    onpick={add}
  />
  {#each value as line, index (line.sku)}
    {@const priced = quote?.lines.find(({ sku }) => sku === line.sku)}
    <div class="line">
      <div>
        <p class="strong">{line.name}</p>
        <p class="muted">
          <span class="mono">{line.sku}</span>
          {#if priced}· {formatMoney(priced.unitPrice)} each{/if}
        </p>
      </div>
      <NumberField
        name={fieldOfLine(value, index)}
        label="Quantity of {line.sku}"
        hideLabel
        required
        min={1}
        bind:value={line.quantity}
      />
      <Button
        variant="ghost"
        icon={Trash2}
        label="Remove {line.sku}"
        onclick={() => value.splice(index, 1)}
      />
    </div>
  {/each}
</FieldGroup>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 96px auto;
    align-items: start;
    gap: 12px;
    overflow-wrap: anywhere;
  }
  .line:has(:global([aria-invalid])) {
    grid-template-columns: minmax(0, 1fr) 45% auto;
  }
</style>
