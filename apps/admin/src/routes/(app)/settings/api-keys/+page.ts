import { loadApiKeys } from '$lib/settings/api-keys';

export const load = async (event) => loadApiKeys(event, (await event.parent()).session);
