import {
  AddCardDocument,
  DeleteCardDocument,
  PaymentMethodsDocument,
  SetDefaultCardDocument,
} from '$graphql';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';

const HERE = '/account/payment-methods';

export const load = (event) => ask(event, PaymentMethodsDocument);

export const actions = {
  async add(event) {
    const form = await readForm(event);
    const input = {
      idempotencyKey: form.text('idempotencyKey'),
      method: form.text('method'),
      token: form.text('token'),
      location: form.optional('location'),
      makeDefault: form.checked('makeDefault'),
      billingAddress: form.data.has('billingAddress.line1') ? form.address('billingAddress') : undefined,
    };
    return finish(form, (await ask(event, AddCardDocument, { input })).result, HERE, 'cardAdded');
  },

  async makeDefault(event) {
    const form = await readForm(event);
    const { result } = await ask(event, SetDefaultCardDocument, { id: form.text('id') });
    return finish(form, result, HERE, 'cardDefault');
  },

  async delete(event) {
    const form = await readForm(event);
    const { result } = await ask(event, DeleteCardDocument, { id: form.text('id') });
    return finish(form, result, HERE, 'cardDeleted');
  },
};
