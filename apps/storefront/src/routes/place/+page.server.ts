import { redirect } from '@sveltejs/kit';
import { PlacesDocument } from '$graphql';
import { nextPath } from '$lib/paths';
import { ask } from '$lib/server/api';
import { placeCookie } from '$lib/server/cookies';
import { readForm } from '$lib/server/form';

export const load = (event) => ask(event, PlacesDocument);

export const actions = {
  async default(event) {
    const place = (await readForm(event)).text('place');
    if (/^[A-Z]{2}(-\w{1,3})?$/.test(place)) placeCookie.set(event, place);
    else placeCookie.delete(event);
    redirect(303, nextPath(event.url));
  },
};
