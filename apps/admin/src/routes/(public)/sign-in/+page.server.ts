import { fail, redirect, type RequestEvent } from '@sveltejs/kit';
import { BeginSignOnDocument, SignInDocument, SignOnProvidersDocument } from '$graphql';
import { localPath } from '$lib/paths';
import { ask } from '$lib/server/api';
import { attemptCookie, returnCookie } from '$lib/server/cookies';
import { admit, asProblems, readForm } from '$lib/server/sign-in';

export const load = (event) =>
  ask(event, SignOnProvidersDocument, {}).then(
    ({ signOnProviders }) => ({ providers: signOnProviders, problems: [] }),
    (failure) => ({ providers: [], ...asProblems(failure) }),
  );

async function beginSignOn(event: RequestEvent, provider: string, next: string | null) {
  const begun = await ask(event, BeginSignOnDocument, { provider }).then(
    (data) => data.beginSignOn,
    asProblems,
  );
  if (!('url' in begun) || !begun.url || !begun.attempt) return { problems: begun.problems };
  attemptCookie.set(event, begun.attempt, begun.maxAgeSeconds ?? undefined);
  returnCookie.set(event, localPath(next) ?? '');
  redirect(303, begun.url);
}

export const actions = {
  async default(event) {
    const { provider, email, password } = await readForm(event, 'provider', 'email', 'password');
    const next = event.url.searchParams.get('next');
    const signIn = async () => (await ask(event, SignInDocument, { email, password })).signIn;
    const { problems } = await (provider ? beginSignOn(event, provider, next) : admit(event, signIn(), next));
    return fail(400, { email, problems });
  },
};
