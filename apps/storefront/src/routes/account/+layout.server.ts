import { requireCustomer } from '$lib/server/account';

export const load = (event) => ({ user: requireCustomer(event) });
