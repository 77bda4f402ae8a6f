import type { InvoicesQuery } from '$graphql';
import type { Column, Filter } from '$lib/table';

export type Invoice = InvoicesQuery['list']['rows'][number];

export const invoiceStatusFilter: Filter = {
  key: 'status',
  label: 'Status',
  type: 'select',
  options: ['open', 'overdue', 'paid', 'void'],
};

/** `ofBuyer` follow the order's number, in a list of several accounts' invoices. There the day of issue is optional. */
export const invoiceColumns = (...ofBuyer: Column<Invoice>[]): Column<Invoice>[] => [
  { key: 'number', label: 'Invoice', visibility: 'standard' },
  { key: 'order', label: 'Order', value: ({ order }) => order.number, sortable: false },
  ...ofBuyer,
  { key: 'poNumber', label: 'PO number', value: ({ order }) => order.poNumber, sortable: false },
  { key: 'status', label: 'Status', format: 'status' },
  {
    key: 'issuedAt',
    label: 'Issued',
    format: 'date',
    visibility: ofBuyer.length > 0 ? 'optional' : 'default',
  },
  { key: 'dueAt', label: 'Due', format: 'date' },
  { key: 'amount', label: 'Amount', sortable: false },
  { key: 'balance', label: 'Balance', sortable: false },
];
