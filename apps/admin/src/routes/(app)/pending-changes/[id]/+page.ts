import { loadRequest } from '$lib/account-requests/load';

export const load = (event) => loadRequest(event, event.params.id, 'account_change');
