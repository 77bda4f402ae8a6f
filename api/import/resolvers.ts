import { randomUUID } from 'node:crypto';
import iconv from 'iconv-lite';
import { z } from 'zod';
import { ImportJob, ImportNote } from '../../shared/db/entities/index.js';
import { FILE_KEY } from '../../shared/files/storage.js';
import { IMPORT_PERMISSIONS, type ImportKind } from '../../shared/import/kinds.js';
import {
  IMPORT_WORKFLOW,
  importOpened,
  importWorkflowId,
  type ImportRequest,
} from '../../shared/import/messages.js';
import { currency, optional, text, uuid } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { problem } from '../../shared/problems.js';
import { requirePermission } from '../access.js';
import type { Context } from '../context.js';
import { apiError, withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { wasTerminated } from '../terminated.js';
import { updateWithStart, workflowUrl } from '../workflows.js';

const importInput = z.object({
  file: text(300).regex(FILE_KEY, 'Is not the key of an upload.'),
  dryRun: z.boolean().nullish().transform(Boolean),
  currency: optional(currency),
  encoding: optional(
    text(40).refine(
      (name): boolean => iconv.encodingExists(name),
      'Is not an encoding, such as windows-1251.',
    ),
  ),
  decimalMark: optional(z.enum(['point', 'comma'])),
  dateOrder: optional(z.enum(['dmy', 'mdy'])),
});

const isKind = (kind: string): kind is ImportKind => Object.hasOwn(IMPORT_PERMISSIONS, kind);

const startImport =
  (kind: ImportKind) =>
  (_root: unknown, { input }: { input: unknown }, { engine, db, caller }: Context) =>
    withProblems(async () => {
      const request: ImportRequest = { ...parseInput(importInput, input), id: randomUUID(), kind, caller };
      const options = { workflowId: importWorkflowId(request.id), args: [request] };
      await updateWithStart(engine, IMPORT_WORKFLOW, options, importOpened, null);
      return { job: await db.findOneOrFail(ImportJob, { id: request.id }) };
    });

const TERMINATED = problem(
  'INTERRUPTED',
  'The import was terminated. What was saved stays, and the file can be imported again.',
);

const asItStands = async ({ engine }: Context, job: ImportJob): Promise<ImportJob> =>
  job.status === 'RUNNING' && (await wasTerminated(engine, importWorkflowId(job.id)))
    ? { ...job, status: 'FAILED', problems: [TERMINATED] }
    : job;

const listNotes =
  (refused: boolean) =>
  async (
    { id }: ImportJob,
    page: Parameters<typeof pageOf>[0] & { search?: string | null },
    { db }: Context,
  ) => {
    const orderBy = { row: 'asc nulls first', id: 'asc' } as const;
    const [notes, total] = await db.findAndCount(
      ImportNote,
      { jobId: id, refused, ...(page.search && { message: { $ilike: containing(page.search) } }) },
      { ...pageOf(page), orderBy },
    );
    return { notes, total };
  };

// From the row, which moves with each page, so that it also answers while no worker runs.
async function findJob(id: string, { db, caller }: Context): Promise<ImportJob | null> {
  const job = uuid.safeParse(id).success ? await db.findOne(ImportJob, { id }) : null;
  if (job) requirePermission(caller, IMPORT_PERMISSIONS[job.kind]);
  return job;
}

export const importResolvers: Resolvers = {
  Query: {
    async importJob(_root, { id }, context) {
      const job = await findJob(id, context);
      return job && asItStands(context, job);
    },
    async importNotes(_root, { id, warnings, ...page }, context) {
      const job = await findJob(id, context);
      return job ? listNotes(!warnings)(job, page, context) : { notes: [], total: 0 };
    },
    async importJobs(_root, { kind, ...page }, context) {
      if (!isKind(kind)) throw apiError('BAD_REQUEST', 'kind must be products or tax-rates.');
      requirePermission(context.caller, IMPORT_PERMISSIONS[kind]);
      const jobs = await context.db.find(
        ImportJob,
        { kind },
        { ...pageOf(page), orderBy: { createdAt: 'desc' } },
      );
      return Promise.all(jobs.map((job) => asItStands(context, job)));
    },
  },
  Mutation: { importProducts: startImport('products'), importTaxRates: startImport('tax-rates') },
  ImportJob: {
    refusals: listNotes(true),
    warnings: listNotes(false),
    workflowUrl: ({ id }, _args, { engine }) => workflowUrl(engine, importWorkflowId(id)),
  },
};
