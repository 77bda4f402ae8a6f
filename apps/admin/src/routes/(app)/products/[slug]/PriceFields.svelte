<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import { Button } from '$lib/components';
  import { DateField, DecimalField, FieldGroup, NumberField, SelectField } from '$lib/forms';
  import type { VariantValues } from './variant-form';

  let { values }: { values: VariantValues } = $props();

  const currencies = $derived(values.prices.map(({ currency }) => ({ value: currency, label: currency })));
  const addTier = () => values.tiers.push({ currency: currencies[0]!.value, minQuantity: null, price: null });
</script>

<FieldGroup name="prices" label="Prices" boxed>
  {#each values.prices as price (price.currency)}
    {@const { currency } = price}
    <div class="grid">
      <DecimalField
        name="prices.{currency}"
        label="Price in {currency}"
        unit={currency}
        placeholder="Not sold"
        bind:value={price.amount}
      />
      <DecimalField
        name="salePrices.{currency}"
        label="Sale price in {currency}"
        unit={currency}
        bind:value={price.saleAmount}
      />
    </div>
  {/each}
  <div class="grid">
    <DateField name="saleStartsAt" label="Sale starts" time bind:value={values.saleStartsAt} />
    <DateField name="saleEndsAt" label="Sale ends" time bind:value={values.saleEndsAt} />
  </div>
</FieldGroup>

<FieldGroup name="tiers" label="Quantity tiers">
  {#each values.tiers as tier, index (index)}
    {@const hideLabel = index > 0}
    <div class="tier">
      <NumberField
        name="tiers.{index}.minQuantity"
        label="From quantity"
        required
        min={2}
        {hideLabel}
        bind:value={tier.minQuantity}
      />
      <DecimalField
        name="tiers.{index}.price"
        label="Unit price"
        required
        {hideLabel}
        bind:value={tier.price}
      />
      <SelectField
        name="tiers.{index}"
        label="Currency"
        options={currencies}
        {hideLabel}
        bind:value={tier.currency}
      />
      <div class:lowered={!hideLabel}>
        <Button
          variant="ghost"
          icon={Trash}
          label="Remove tier {index + 1}"
          onclick={() => values.tiers.splice(index, 1)}
        />
      </div>
    </div>
  {/each}
  <div><Button small icon={Plus} onclick={addTier}>Add tier</Button></div>
</FieldGroup>

<style>
  .tier {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr)) auto;
    gap: 8px;
  }
  .lowered {
    padding-top: calc(1lh + 5px);
  }
</style>
