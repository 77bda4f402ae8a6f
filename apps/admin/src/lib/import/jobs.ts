import { goto } from '$app/navigation';
import { ImportNotesDocument, ImportReportDocument, type ImportInput } from '$graphql';
import { found, loadQuery, type Loading } from '$lib/api';
import { loadList } from '$lib/table';
import { KINDS, reportPath, type Kind } from './kinds';

const storageKey = (jobId: string) => `import ${jobId}`;

/** Opens the report. A dry run's input is kept in this tab, so that the file need not be sent again. */
export async function startImport(kind: Kind, input: ImportInput) {
  const result = await KINDS[kind].start(input);
  if (!result.job) return result;
  if (input.dryRun) sessionStorage.setItem(storageKey(result.job.id), JSON.stringify(input));
  await goto(reportPath(kind, result.job.id));
  return result;
}

export const inputOfDryRun = (jobId: string): ImportInput | null =>
  JSON.parse(sessionStorage.getItem(storageKey(jobId)) ?? 'null');

export async function loadReport(event: Loading, kind: Kind, id: string) {
  // The job first: once it has ended, the notes that follow are all there are.
  const { importJob } = await loadQuery(event, ImportReportDocument, { id });
  const job = found(importJob?.kind === kind ? importJob : null, 'import');
  return { kind, job, ...(await loadList(event, ImportNotesDocument, { id })) };
}

export type Report = Awaited<ReturnType<typeof loadReport>>;
