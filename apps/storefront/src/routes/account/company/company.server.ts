import { error, type RequestEvent } from '@sveltejs/kit';
import { CompanyDocument, RequestChangeDocument, type AccountChangeInput } from '$graphql';
import { managesAccount } from '$lib/account/roles';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import type { PostedForm } from '$lib/server/form';
import { requireCustomer } from '$lib/server/session';

export const loadCompany = async (event: RequestEvent) =>
  (await ask(event, CompanyDocument)).myAccount ?? error(404, 'You belong to no business account.');

export function requireManager(event: RequestEvent): void {
  if (!managesAccount(requireCustomer(event)))
    error(403, "Only an account's owners and admins can change it.");
}

export async function requestChange(event: RequestEvent, form: PostedForm, input: AccountChangeInput) {
  const variables = { input, idempotencyKey: form.text('idempotencyKey'), message: form.optional('message') };
  return finish(
    form,
    (await ask(event, RequestChangeDocument, variables)).result,
    '/account/company',
    'asked',
  );
}
