import { redirect, type RequestEvent } from '@sveltejs/kit';
import {
  CountriesDocument,
  ValidateAgeTokenDocument,
  VerifyAgeDocument,
  type AgeCheckFragment,
} from '$graphql';
import { nextPath } from '$lib/paths';
import { ask } from '$lib/server/api';
import { ageCookie } from '$lib/server/cookies';
import { readForm, type PostedForm } from '$lib/server/form';

export async function load(event) {
  const gate = event.locals.ageGate ?? redirect(303, nextPath(event.url));
  return { gate, ...(await ask(event, CountriesDocument)) };
}

function answer(
  event: RequestEvent,
  form: PostedForm,
  { status, token, session, problems }: AgeCheckFragment,
) {
  if (!status) return form.refuse(problems);
  if (!token) return { session };
  // The gate judges it, and leads back here where there is more to do.
  ageCookie.set(event, token);
  redirect(303, nextPath(event.url));
}

export const actions = {
  async details(event) {
    const form = await readForm(event);
    const input = { dateOfBirth: form.text('input.dateOfBirth'), address: form.address('input.address') };
    return answer(event, form, (await ask(event, VerifyAgeDocument, { input })).check);
  },

  async popup(event) {
    const form = await readForm(event);
    const token = form.optional('response');
    const { check } = await (token
      ? ask(event, ValidateAgeTokenDocument, { token })
      : ask(event, VerifyAgeDocument));
    return answer(event, form, check);
  },
};
