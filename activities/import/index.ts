import { ImportJob, ImportNote, ImportPage } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { lockSettings } from '../../shared/db/store-settings.js';
import { getFile } from '../../shared/files/storage.js';
import { IMPORT_ACTIONS, type ImportKind } from '../../shared/import/kinds.js';
import type { ImportRequest } from '../../shared/import/messages.js';
import { refuse, Refusal, type Outcome, type Problem } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { audit } from '../commands/audit.js';
import { giveUpOnFaults } from '../commands/give-up.js';
import { once } from '../once.js';
import type { Importer } from './importer.js';
import { printable } from './notes.js';
import { makePlan, storePlan } from './plan.js';
import { productImporter } from './products/index.js';
import { savePage } from './save-page.js';
import { taxRateImporter } from './tax-rates/index.js';

const IMPORTERS: Record<ImportKind, Importer> = { products: productImporter, 'tax-rates': taxRateImporter };

const NOTHING_YET = { rowsDone: 0, products: 0, variants: 0, taxRates: 0, created: 0, problems: [] };

async function planImport(engine: Engine, request: ImportRequest): Promise<Outcome<number>> {
  const { db } = engine;
  const content =
    (await getFile(engine, request.file)) ??
    refuse(
      'NOT_FOUND',
      'There is no such file. An upload is kept for a day, where the API and the workers both reach it.',
      'file',
    );
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const settings = await engine.settings.current(db);
  const plan = await makePlan(IMPORTERS[request.kind], bytes, request, { db, settings });
  return once(db, `import:${request.id}:plan`, (tx) => storePlan(tx, request.id, plan));
}

export const importActivities = (engine: Engine) => ({
  openImport: ({ id, kind, dryRun }: ImportRequest) =>
    saveRows(engine.db, ImportJob, [{ id, kind, dryRun, status: 'RUNNING', ...NOTHING_YET }], { update: [] }),

  planImport: (request: ImportRequest) =>
    planImport(engine, request).catch((error: Error) =>
      error instanceof Refusal ? { problems: error.problems } : giveUpOnFaults(error),
    ),

  saveImportPage: (request: ImportRequest, number: number) =>
    once(engine.db, `import:${request.id}:page:${number}`, (tx) =>
      savePage({ engine, tx, caller: request.caller }, IMPORTERS[request.kind], request, number),
    ).catch(giveUpOnFaults),

  async closeImport({ caller, ...input }: ImportRequest, causes: Problem[]): Promise<void> {
    const { id, kind, dryRun } = input;
    // Until the planner knows that a table has grown, it may scan all of it at every checkout.
    if (!dryRun) await engine.db.execute(`analyze (skip_locked) ${IMPORTERS[kind].tables.join()}`);
    await once(engine.db, `import:${id}:close`, async (tx) => {
      await lockSettings(tx);
      const status = causes.length > 0 ? 'FAILED' : 'DONE';
      const problems = causes.map((cause) => ({ ...cause, message: printable(cause.message) }));
      await tx.nativeDelete(ImportPage, { jobId: id });
      await tx.execute('update import_job set status = ?, problems = ?, ended_at = now() where id = ?', [
        status,
        JSON.stringify(problems),
        id,
      ]);
      if (dryRun) return;
      const { format, rows, products, variants, taxRates } = await tx.findOneOrFail(ImportJob, { id });
      const refused = await tx.count(ImportNote, { jobId: id, refused: true });
      const result = { status, format, rows, products, variants, taxRates, refused };
      await audit(tx, IMPORT_ACTIONS[kind], caller, { input, result });
    });
  },
});
