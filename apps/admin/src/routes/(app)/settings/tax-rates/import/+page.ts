import { TaxRateImportDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';

export async function load(event) {
  const id = event.url.searchParams.get('job');
  if (!id) return { job: undefined };
  const { importJob } = await loadQuery(event, TaxRateImportDocument, { id });
  return { job: found(importJob?.kind === 'tax-rates' ? importJob : null, 'import') };
}
