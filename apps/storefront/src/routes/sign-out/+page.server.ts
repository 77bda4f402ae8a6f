import { redirect } from '@sveltejs/kit';
import { SignOutDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { ageCookie, cartCookie, tokenCookie } from '$lib/server/cookies';

export const load = () => redirect(303, '/');

export const actions = {
  async default(event) {
    if (event.locals.shop.me) await ask(event, SignOutDocument);
    for (const cookie of [tokenCookie, cartCookie, ageCookie]) cookie.delete(event);
    redirect(303, '/');
  },
};
