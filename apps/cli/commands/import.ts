import { setTimeout as sleep } from 'node:timers/promises';
import type { ImportJob } from '../../../shared/db/entities/index.js';
import { IMPORT_ACTIONS, type ImportKind } from '../../../shared/import/kinds.js';
import type { ReadOptions } from '../../../shared/import/messages.js';
import { refuseIfAny, type Problem } from '../../../shared/problems.js';
import { SetupError } from '../../../shared/setup-error.js';
import { callApi, findApi, readAnswer, requestApi, type ApiTarget } from '../api-client.js';
import { ProgressBar } from '../progress-bar.js';
import { readUserFile } from '../user-file.js';

interface Options extends ReadOptions {
  dryRun?: boolean;
  allWarnings?: boolean;
}

interface NotePage {
  notes: Array<{ row: number | null; message: string }>;
  total: number;
}

const POLL_MS = 200;
const PATIENCE_MS = 60_000;
const FIRST_WARNINGS = 25;
const NOTES_PER_PAGE = 1000;
const JOB =
  'id kind dryRun status format rows rowsDone products variants taxRates created problems { message }';

async function start(api: ApiTarget, kind: ImportKind, file: string, options: Options): Promise<ImportJob> {
  const body = await readUserFile(file);
  const key = await readAnswer<string>(
    api,
    await requestApi(api, '/uploads/imports', { method: 'POST', body }),
    'key',
  );
  const { started } = await callApi<{ started: { job: ImportJob; problems: Problem[] } }>(
    api,
    `mutation ($input: ImportInput!) { started: ${IMPORT_ACTIONS[kind]}(input: $input) { job { ${JOB} } problems { code message field } } }`,
    { input: { ...options, file: key } },
  );
  refuseIfAny(started.problems);
  return started.job;
}

async function readJob<Fields>(api: ApiTarget, id: string, fields: string): Promise<Fields> {
  const query = `query ($id: ID!) { importJob(id: $id) { ${fields} } }`;
  return (await callApi<{ importJob: Fields }>(api, query, { id })).importJob;
}

/** The import outlives a restart of the API, so this waits one out. */
async function follow(api: ApiTarget, job: ImportJob, bar: ProgressBar): Promise<ImportJob> {
  for (let answeredAt = Date.now(); job.status === 'RUNNING';) {
    if (typeof job.rows === 'number') bar.show(job.rowsDone, job.rows, 'rows');
    await sleep(POLL_MS);
    try {
      job = await readJob<ImportJob>(api, job.id, JOB);
      answeredAt = Date.now();
    } catch (error) {
      if (Date.now() - answeredAt < PATIENCE_MS) continue;
      throw new SetupError(`${(error as Error).message} The import ${job.id} goes on once Pawl runs.`);
    }
  }
  return job;
}

/** Gives how many there are, printed or not. */
async function printNotes(
  api: ApiTarget,
  id: string,
  list: 'warnings' | 'refusals',
  most = Infinity,
): Promise<number> {
  const [label, print] = list === 'warnings' ? ['warning', console.log] : ['refused', console.error];
  const limit = Math.min(most, NOTES_PER_PAGE);
  for (let offset = 0; ; offset += limit) {
    const fields = `page: ${list}(limit: ${limit}, offset: ${offset}) { total notes { row message } }`;
    const { notes, total } = (await readJob<{ page: NotePage }>(api, id, fields)).page;
    for (const { row, message } of notes) print(`${label}: ${row ? `row ${row}: ` : ''}${message}`);
    if (offset + limit < Math.min(total, most)) continue;
    if (total > most) print(`${total - most} more warnings are shown with --all-warnings.`);
    return total;
  }
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

function summary(job: ImportJob, refused: number, warnings: number): string {
  const saved =
    job.kind === 'products'
      ? `${counted(job.products, 'product')} with ${counted(job.variants, 'variant')}`
      : counted(job.taxRates, 'tax rate');
  return [
    `${job.dryRun ? 'Would import' : 'Imported'} ${saved} (${job.created} new) from ${counted(job.rows ?? 0, 'row')} in the ${job.format} format.`,
    `${counted(refused, 'row')} refused, ${counted(warnings, 'warning')}.`,
    ...(job.dryRun ? ['Nothing was changed.'] : []),
  ].join(' ');
}

export async function importFile(
  kind: ImportKind,
  file: string,
  { allWarnings, ...options }: Options,
): Promise<void> {
  const api = findApi();
  const bar = new ProgressBar();
  bar.say('Reading the file');
  const job = await start(api, kind, file, options)
    .then((started) => follow(api, started, bar))
    .finally(() => bar.clear());

  const warnings = await printNotes(api, job.id, 'warnings', allWarnings ? Infinity : FIRST_WARNINGS);
  const refused = await printNotes(api, job.id, 'refusals');
  if (job.format) console.log(summary(job, refused, warnings));
  if (job.status === 'FAILED')
    throw new SetupError(job.problems.map(({ message }) => `${file}: ${message}`).join('\n'));
  if (refused > 0) process.exitCode = 1;
}
