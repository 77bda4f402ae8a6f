import { loadReport } from '$lib/import/jobs';

export const load = (event) => loadReport(event, 'tax-rates', event.params.id);
