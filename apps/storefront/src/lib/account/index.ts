export { default as Confirm } from './Confirm.svelte';
export { default as Done } from './Done.svelte';
export { default as LineFields } from './LineFields.svelte';
export { default as Records } from './Records.svelte';
export { default as Status } from './Status.svelte';
