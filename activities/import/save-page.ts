import { ImportPage } from '../../shared/db/entities/index.js';
import { lockSettings } from '../../shared/db/store-settings.js';
import type { ImportRequest } from '../../shared/import/messages.js';
import { Refusal } from '../../shared/problems.js';
import type { CommandContext } from '../commands/context.js';
import type { Importer, Line } from './importer.js';
import { causeOf, Notes } from './notes.js';

/** Saves the lines together. Where that is refused it halves them, until each refusal has its row. Gives how many entries were new. */
async function saveLines(
  context: CommandContext,
  importer: Importer,
  given: Array<Line<unknown>>,
  notes: Notes,
): Promise<number> {
  for (const { row, needs } of given)
    if (needs && notes.isRefused(needs)) notes.refuseWithProduct(row, needs);
  const lines = given.filter(({ row }) => !notes.isRefused(row));
  if (lines.length === 0) return 0;
  try {
    const changes = lines.map(({ change }) => change);
    return await context.tx.transactional((tx) => importer.save({ ...context, tx }, changes));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (lines.length === 1) {
      notes.refuse(lines[0]!.row, causeOf(error));
      return 0;
    }
    const half = Math.ceil(lines.length / 2);
    const created = await saveLines(context, importer, lines.slice(0, half), notes);
    return created + (await saveLines(context, importer, lines.slice(half), notes));
  }
}

/** A dry run does all the same and takes it back, so it refuses exactly what the import would. */
export async function savePage(
  context: CommandContext,
  importer: Importer,
  { id, dryRun }: ImportRequest,
  number: number,
): Promise<void> {
  const { tx } = context;
  // Store files take this lock too: both lay changes over rows that they have read.
  await lockSettings(tx);
  const page = await tx.findOne(ImportPage, { jobId: id, number });
  // The import was cancelled while this step waited.
  if (!page) return;
  const lines = JSON.parse(page.lines) as Array<Line<unknown>>;
  const notes = new Notes();

  await tx.execute('savepoint page');
  const created = await saveLines(context, importer, lines, notes);
  if (dryRun) await tx.execute('rollback to savepoint page');

  await notes.save(tx, id);
  const saved = lines.filter(({ row }) => !notes.isRefused(row)).map(({ change }) => change);
  const { products, variants, taxRates } = importer.count(saved);
  await tx.execute(
    `update import_job set rows_done = rows_done + ?, products = products + ?, variants = variants + ?,
       tax_rates = tax_rates + ?, created = created + ? where id = ?`,
    [lines.length, products, variants, taxRates, created, id],
  );
}
