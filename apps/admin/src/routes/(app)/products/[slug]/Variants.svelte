<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { Button, Card } from '$lib/components';
  import { formatMoney, NONE, plural } from '$lib/format';
  import { can, currencies } from '$lib/session';
  import { DataTable, type Column } from '$lib/table';
  import type { Choices, Product, Variant } from './product';
  import VariantDialog from './VariantDialog.svelte';

  let { product, choices }: { product: Product; choices: Choices } = $props();

  let dialog: VariantDialog;

  const pricesOf = ({ pricing }: Variant) =>
    currencies(...(pricing?.currencies ?? []).map(({ currency }) => currency)).flatMap(
      (currency) => pricing?.currencies.find((price) => price.currency === currency) ?? [],
    );

  function isInSalePeriod({ pricing }: Variant) {
    const now = new Date().toISOString();
    return (pricing?.saleStartsAt ?? now) <= now && !(pricing?.saleEndsAt && pricing.saleEndsAt <= now);
  }

  const columns: Column<Variant>[] = [
    { key: 'sku', label: 'Variant', cell: title },
    {
      key: 'options',
      label: 'Attributes',
      value: ({ options }) => options.map(({ name, value }) => `${name}: ${value}`),
    },
    {
      key: 'status',
      label: 'Status',
      value: ({ enabled }) => (enabled ? 'active' : 'disabled'),
      tones: { active: 'success' },
    },
    { key: 'prices', label: 'Prices', format: 'decimal', cell: prices, sortable: false },
  ];
</script>

{#snippet title({ sku, name }: Variant)}
  <span class="stack lines">
    {#if name}<span>{name}</span>{/if}
    <span class={['mono', name && 'muted']}>{sku}</span>
  </span>
{/snippet}

{#snippet prices(variant: Variant)}
  {#each pricesOf(variant) as { currency, amount, saleAmount, tiers } (currency)}
    <div>
      {#if tiers.length > 0}<span class="muted small">{plural(tiers.length, 'tier')} ·</span>{/if}
      {#if saleAmount && isInSalePeriod(variant)}
        <s class="muted">{formatMoney({ amount, currency })}</s>
        {formatMoney({ amount: saleAmount, currency })}
      {:else}
        {formatMoney({ amount, currency })}
      {/if}
    </div>
  {:else}
    <span class="muted">{NONE}</span>
  {/each}
{/snippet}

<Card title="Variants" flush>
  {#snippet actions()}
    {#if can('catalog.edit')}<Button small icon={Plus} onclick={() => dialog.open()}>Add variant</Button>{/if}
  {/snippet}
  <DataTable
    plain
    id="variants"
    label="Variants"
    rows={product.variants}
    {columns}
    onRowClick={(variant) => dialog.open(variant)}
    empty="A product is sold through its variants."
  />
</Card>

<VariantDialog bind:this={dialog} {product} {choices} />

<style>
  .lines {
    gap: 0;
  }
</style>
