import { redirect, type RequestEvent } from '@sveltejs/kit';
import { ArrivalDocument, SignOutDocument } from '$graphql';
import { ApiError, messageOf, type Problem } from '$lib/api/reply';
import { localPath } from '$lib/paths';
import { ask } from './api';
import { channelCookie, sessionCookie } from './cookies';

export const asProblems = (failure: unknown): { problems: Problem[] } => ({
  problems: [{ code: 'UNAVAILABLE', message: messageOf(failure) }],
});

export async function readForm<Name extends string>({ request }: RequestEvent, ...names: Name[]) {
  const form = await request.formData();
  return Object.fromEntries(names.map((name) => [name, String(form.get(name) ?? '')])) as Record<
    Name,
    string
  >;
}

/** Redirects a member of staff into the panel. For anyone else it gives the reasons why not. */
export async function admit(
  event: RequestEvent,
  signingIn: Promise<{ token: string | null; problems: Problem[] }>,
  next: string | null | undefined,
): Promise<{ problems: Problem[] }> {
  let landingPage: string;
  try {
    const { token, problems } = await signingIn;
    if (!token) return { problems };
    const { myPreferences, myChannels } = await ask(event, ArrivalDocument, {}, token).catch(
      async (failure) => {
        await ask(event, SignOutDocument, {}, token);
        throw failure;
      },
    );
    sessionCookie.set(event, token);
    if (!myChannels.some(({ code }) => code === channelCookie.get(event))) channelCookie.delete(event);
    landingPage = myPreferences.defaultLandingPage;
  } catch (failure) {
    if (failure instanceof ApiError && failure.code === 'FORBIDDEN')
      return { problems: [{ code: 'NOT_ALLOWED', message: 'Only staff can sign in here.' }] };
    return asProblems(failure);
  }
  redirect(303, localPath(next) ?? localPath(landingPage) ?? '/');
}
