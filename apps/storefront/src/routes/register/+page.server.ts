import { redirect } from '@sveltejs/kit';
import {
  RegistrationDocument,
  SignUpDocument,
  SubmitRegistrationDocument,
  WithdrawRequestDocument,
} from '$graphql';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';
import { keepSession, requireCustomer } from '$lib/server/session';

export async function load(event) {
  const isSignedIn = event.locals.shop.me !== null;
  if (isSignedIn && requireCustomer(event).account) redirect(303, '/account/company');
  const { countries, accountRequests } = await ask(event, RegistrationDocument, { isSignedIn });
  return { countries, latest: accountRequests?.requests[0] };
}

export const actions = {
  async apply(event) {
    const form = await readForm(event);
    // A button that adds or removes an address was pressed.
    if (form.checked('resize')) return form.keep();

    if (!event.locals.shop.me) {
      const { signUp } = await ask(event, SignUpDocument, {
        name: form.optional('contactName'),
        email: form.text('email'),
        password: form.text('password'),
      });
      if (!signUp.token) return form.refuse(signUp.problems);
      await keepSession(event, signUp.token);
    }
    const addresses = [...form.data.keys()].flatMap((name) => /^(.+)\.line1$/.exec(name)?.[1] ?? []);
    const { result } = await ask(event, SubmitRegistrationDocument, {
      idempotencyKey: form.text('idempotencyKey'),
      message: form.optional('message'),
      input: {
        companyName: form.text('companyName'),
        contactName: form.text('contactName'),
        contactPhone: form.optional('contactPhone'),
        taxId: form.optional('taxId'),
        taxExempt: form.checked('taxExempt'),
        locations: addresses.map((name) => ({ address: form.address(name) })),
      },
    });
    return result.problems.length > 0 ? form.refuse(result.problems) : redirect(303, '/register');
  },

  async withdraw(event) {
    const form = await readForm(event);
    const { result } = await ask(event, WithdrawRequestDocument, { id: form.text('id') });
    return finish(form, result, '/register', 'withdrawn');
  },
};
