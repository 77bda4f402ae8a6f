import { requireCustomer } from '$lib/server/session';

export const load = (event) => ({ user: requireCustomer(event) });
