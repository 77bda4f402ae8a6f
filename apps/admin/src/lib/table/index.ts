export type { Column, Filter } from './columns';
export { default as DataTable } from './DataTable.svelte';
export { loadList, loadListAt, type List } from './load-list';
