import { proxy } from '$lib/server/api';

/** At the API's own path, since that is what pages and products hold. */
export const GET = (event) => proxy(event, `/media/${encodeURIComponent(event.params.id)}`);
