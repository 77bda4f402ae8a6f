import { SessionDocument } from '$graphql';
import { found, loadQuery } from '$lib/api';
import { holds, type Needs, type Session } from '$lib/session';
import type { LayoutLoad } from './$types';

// Dates show in the browser's time zone, and the server holds no user's state.
export const ssr = false;

export const load: LayoutLoad = async (event) => {
  const data = await loadQuery(event, SessionDocument);
  const session: Session = { ...data, me: found(data.me, 'user') };
  return { session, can: (needs: Needs) => holds(session, needs) };
};
