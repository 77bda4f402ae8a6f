import { error } from '@sveltejs/kit';

// Without this route, the not-found page would have no menu.
export const load = () => error(404, 'There is no page at this address.');
