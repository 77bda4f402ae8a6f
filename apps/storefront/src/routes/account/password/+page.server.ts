import { ChangePasswordDocument } from '$graphql';
import { ask } from '$lib/server/api';
import { finish } from '$lib/server/finish';
import { readForm } from '$lib/server/form';

export const actions = {
  async default(event) {
    const form = await readForm(event);
    const { result } = await ask(event, ChangePasswordDocument, {
      currentPassword: form.text('currentPassword'),
      newPassword: form.text('newPassword'),
    });
    return finish(form, result, '/account', 'password');
  },
};
