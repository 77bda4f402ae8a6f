export { default as AddressFields } from './AddressFields.svelte';
export { default as CardFields } from './CardFields.svelte';
export { default as Checkbox } from './Checkbox.svelte';
export { default as Field } from './Field.svelte';
export { default as Form } from './Form.svelte';
