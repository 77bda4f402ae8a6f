import type { Db } from '../../shared/db/database.js';
import { ImportJob, ImportPage } from '../../shared/db/entities/index.js';
import { defaultOf, type StoreSettings } from '../../shared/db/store-settings.js';
import type { ImportRequest } from '../../shared/import/messages.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { BATCH_SIZE } from './batches.js';
import { readTable } from './csv/table.js';
import type { Importer, Line } from './importer.js';
import { Notes } from './notes.js';

function paginate(groups: Array<Array<Line<unknown>>>): Array<Array<Line<unknown>>> {
  const pages: typeof groups = [];
  for (const group of groups) {
    if ((pages.at(-1)?.length ?? BATCH_SIZE) >= BATCH_SIZE) pages.push([]);
    for (const line of group) pages.at(-1)!.push(line);
  }
  return pages;
}

interface Plan {
  format: string;
  rows: number;
  pages: Array<Array<Line<unknown>>>;
  notes: Notes;
}

/** Reads and checks the whole file, and writes nothing. */
export async function makePlan(
  importer: Importer,
  bytes: Buffer,
  request: ImportRequest,
  { db, settings }: { db: Db; settings: StoreSettings },
): Promise<Plan> {
  const notes = new Notes();
  const table = await readTable(bytes, importer, request, notes);
  const currency = request.currency ?? defaultOf(settings.channels).currency;
  const pages = paginate(await importer.plan(table, { db, settings, currency, notes }));
  if (table.rows.length === 0) notes.warnOfFile('The file has a header, but no rows.');
  const unread = table.columns.unread(table.rows.map(({ cells }) => cells));
  if (unread.length > 0 && pages.length > 0)
    notes.warnOfFile(`These columns are not carried over: ${unread.join(', ')}.`);
  return { format: table.format.name, rows: table.rows.length, pages, notes };
}

/** Gives the number of pages. */
export async function storePlan(
  tx: Db,
  jobId: string,
  { format, rows, pages, notes }: Plan,
): Promise<number> {
  for (const [number, lines] of pages.entries())
    await saveRows(tx, ImportPage, [{ jobId, number, lines: JSON.stringify(lines) }]);
  await notes.save(tx, jobId);
  const waiting = pages.reduce((total, lines) => total + lines.length, 0);
  await tx.nativeUpdate(ImportJob, { id: jobId }, { format, rows, rowsDone: rows - waiting });
  return pages.length;
}
