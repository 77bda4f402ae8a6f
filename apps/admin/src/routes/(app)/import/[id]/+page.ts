import { loadReport } from '$lib/import/jobs';

export const load = (event) => loadReport(event, 'products', event.params.id);
