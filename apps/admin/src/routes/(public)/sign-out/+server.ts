import { redirect } from '@sveltejs/kit';
import { SignOutDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { sessionCookie } from '$lib/server/cookies';

export async function POST(event) {
  // The browser forgets the token even where it has expired or the API is down.
  await ask(event, SignOutDocument, {}, sessionCookie.get(event)).catch(() => undefined);
  sessionCookie.delete(event);
  redirect(303, '/sign-in');
}
