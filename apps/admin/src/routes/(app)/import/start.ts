import { goto } from '$app/navigation';
import { ImportProductsDocument, type ImportInput } from '$graphql';
import { mutate } from '$lib/api';

const storageKey = (jobId: string) => `import ${jobId}`;

export const reportPath = (jobId: string) => `/import/${jobId}`;

/** Opens the report. A dry run's input is kept in this tab, so that the file need not be sent again. */
export async function startImport(input: ImportInput) {
  const result = await mutate(ImportProductsDocument, { input });
  if (!result.job) return result;
  if (input.dryRun) sessionStorage.setItem(storageKey(result.job.id), JSON.stringify(input));
  await goto(reportPath(result.job.id));
  return result;
}

export const inputOfDryRun = (jobId: string): ImportInput | null =>
  JSON.parse(sessionStorage.getItem(storageKey(jobId)) ?? 'null');
