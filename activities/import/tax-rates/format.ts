import type { z } from 'zod';
import type { taxRateInput } from '../../../shared/store/settings-input.js';
import type { Title } from '../csv/columns.js';
import type { Row } from '../csv/row.js';
import type { Format } from '../csv/table.js';
import type { PlanContext } from '../importer.js';

export interface RateFormat extends Format {
  /** A row may name several places, and so be several rates. */
  rates(row: Row, context: PlanContext): Array<z.input<typeof taxRateInput>>;
}

export const percentIn = (row: Row, title: Title): string =>
  row.decimal(title, row.text(title)?.replace(/%$/, '').trimEnd()) ?? row.missing(title);

/** Gives a ZIP code back the leading zeros that a spreadsheet drops. */
export function fullZip(zip: string, { notes }: PlanContext): string {
  if (!/^\d{3,4}$/.test(zip)) return zip.replace(/^'/, '');
  notes.warnOfFile('ZIP codes of three or four digits were given back their leading zeros.');
  return zip.padStart(5, '0');
}
