export { default as Address } from './Address.svelte';
export { default as OrderSummary } from './OrderSummary.svelte';
export { default as Price } from './Price.svelte';
export { default as ProductGrid } from './ProductGrid.svelte';
export { default as ProductImage } from './ProductImage.svelte';
export { default as RichText } from './RichText.svelte';
export { default as Title } from './Title.svelte';
