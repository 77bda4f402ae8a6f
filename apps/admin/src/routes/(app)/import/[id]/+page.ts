import { ImportNotesDocument, ImportReportDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';
import { loadList } from '$lib/table';

export async function load(event) {
  const { id } = event.params;
  // The job first: once it has ended, the notes that follow are all there are.
  const { importJob } = await loadQuery(event, ImportReportDocument, { id });
  const job = found(importJob?.kind === 'products' ? importJob : null, 'import');
  return { job, ...(await loadList(event, ImportNotesDocument, { id })) };
}
