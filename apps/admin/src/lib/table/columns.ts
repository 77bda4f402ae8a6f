import type { Snippet } from 'svelte';
import {
  formatDate,
  formatDateTime,
  formatMoney,
  formatNumber,
  humanize,
  isMoney,
  type Money,
} from '$lib/format';
import type { Options } from '$lib/forms/field';
import type { Tone } from '$lib/types';

export type CellValue = string | number | boolean | Money | readonly string[] | null | undefined;

export interface Column<Row> {
  /** The row's property, unless there is a `value`. */
  key: string;
  label: string;
  /** `standard` cannot be hidden, and `optional` is hidden until chosen. */
  visibility?: 'standard' | 'default' | 'optional';
  /** What is shown, filtered, sorted and exported. Money, numbers, flags and lists format themselves. */
  value?: (row: Row) => CellValue;
  /** `status` shows a StatusBadge. */
  format?: 'date' | 'dateTime' | 'code' | 'humanize' | 'decimal' | 'status';
  /** Shows the value as a badge, in the tone that this gives it. */
  tones?: Record<string, Tone>;
  /** Draws the cell in place of its text. */
  cell?: Snippet<[Row]> | Snippet<[Row, { key: string }]>;
  sortable?: boolean;
  /** The API's `sortBy`, where that is not the key in snake case. */
  sortKey?: string;
}

export type Filter = { key: string; label: string } & (
  | { type: 'select'; options: Options }
  | { type: 'date' | 'text' | 'boolean' }
);

export const valueOf = <Row>(row: Row, { key, value }: Column<Row>): CellValue =>
  value ? value(row) : (row as Record<string, CellValue>)[key];

export const sortKeyOf = <Row>({ key, sortKey }: Column<Row>): string =>
  sortKey ?? key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export function textOf<Row>(row: Row, column: Column<Row>): string {
  const value = valueOf(row, column);
  if (value === null || value === undefined) return '';
  if (isMoney(value)) return formatMoney(value);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value !== 'string') return value.join(', ');
  if (column.format === 'date') return formatDate(value);
  if (column.format === 'dateTime') return formatDateTime(value);
  return column.format === 'humanize' || column.format === 'status' || column.tones ? humanize(value) : value;
}

export const isNumeric = <Row>(rows: readonly Row[], column: Column<Row>): boolean =>
  column.format === 'decimal' ||
  rows.map((row) => valueOf(row, column)).some((value) => typeof value === 'number' || isMoney(value));

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

export function sortRows<Row>(rows: readonly Row[], column: Column<Row>, descending: boolean): Row[] {
  const numeric = isNumeric(rows, column);
  const keyOf = (row: Row) => {
    const value = valueOf(row, column);
    return String((isMoney(value) ? value.amount : value) ?? '');
  };
  // A float is exact enough to order amounts by.
  const compare = (one: string, other: string) =>
    numeric ? Number(one) - Number(other) : collator.compare(one, other);
  return rows.toSorted((one, other) => compare(keyOf(one), keyOf(other)) * (descending ? -1 : 1));
}

/** Values as a spreadsheet wants them: dates in ISO form, and an amount apart from its currency. */
export function sheetOf<Row>(
  rows: readonly Row[],
  columns: Array<Column<Row>>,
): [headers: string[], rows: string[][]] {
  const parts = columns.flatMap((column) => {
    const part = (header: string, read: (value: CellValue) => unknown) => ({
      header,
      text: (row: Row) => String(read(valueOf(row, column)) ?? ''),
    });
    if (!rows.some((row) => isMoney(valueOf(row, column))))
      return [part(column.label, (value) => (Array.isArray(value) ? value.join(', ') : value))];
    return [
      part(column.label, (value) => (isMoney(value) ? value.amount : value)),
      part(`${column.label} currency`, (value) => (isMoney(value) ? value.currency : '')),
    ];
  });
  return [parts.map(({ header }) => header), rows.map((row) => parts.map(({ text }) => text(row)))];
}
