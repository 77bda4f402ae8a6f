export { default as AddressFields } from './AddressFields.svelte';
export { default as CardFields } from './CardFields.svelte';
export { default as Checkbox } from './Checkbox.svelte';
export { default as Choice } from './Choice.svelte';
export { default as Field } from './Field.svelte';
export { default as Form } from './Form.svelte';
export { default as IdempotencyKey } from './IdempotencyKey.svelte';
export { default as Reveal } from './Reveal.svelte';
