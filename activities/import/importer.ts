import type { Db } from '../../shared/db/database.js';
import type { ImportJob } from '../../shared/db/entities/index.js';
import type { StoreSettings } from '../../shared/db/store-settings.js';
import type { CommandContext } from '../commands/context.js';
import type { Format, Table } from './csv/table.js';
import type { Notes } from './notes.js';

/** One row of the file, checked and ready to be saved. */
export interface Line<Change> {
  row: number;
  /** The row that it cannot be saved without. */
  needs?: number;
  change: Change;
}

export interface PlanContext {
  db: Db;
  settings: StoreSettings;
  /** Of the prices whose column names none. */
  currency: string;
  notes: Notes;
}

export type Counts = Pick<ImportJob, 'products' | 'variants' | 'taxRates'>;

/** How one kind of file is imported. */
export interface Importer<FileFormat extends Format = Format, Change = unknown> {
  /** The first that recognises the header reads the file. */
  formats: FileFormat[];
  /** What a file is told where none does. */
  expected: string;
  /** The tables that it fills. */
  tables: string[];
  /** Gives groups of lines, each of which must stay on one page. */
  plan(table: Table<FileFormat>, context: PlanContext): Promise<Array<Array<Line<Change>>>>;
  /** Gives how many of the variants or rates were new. */
  save(context: CommandContext, changes: Change[]): Promise<number>;
  count(changes: Change[]): Counts;
}
