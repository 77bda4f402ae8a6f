import { apply, decide } from '../../accounts/request-helpers.js';
import { signUp } from '../../auth/helpers.js';

export const ACCOUNT_REQUEST_PATHS = {
  async 'registration-approved-at-the-second-try'(store) {
    const { request } = await apply(await signUp(store, 'applicant@example.com'));
    for (const group of ['missing', null])
      await decide(store.owner, 'approveRegistration', request, { input: { code: 'applicant', group } });
    return { id: request.workflowId };
  },
};
