import { problem } from '../problems.js';

/** Why someone whom a provider has identified is not let in. The audit log has the key. */
export const SIGN_ON_REFUSALS = {
  no_role: 'Your account at the provider has no role in this store.',
  unverified_email: 'The provider has not verified your email address. Verify it there, and try again.',
  customer: 'Your email address belongs to a customer of this store, so it cannot be used for staff.',
  deactivated: 'Your staff account is deactivated.',
  other_subject:
    'Your email address is linked to another account at the provider. Ask for it to be unlinked.',
  holds_more:
    'The staff account with your email address holds more than the provider gives you. Sign in with its password.',
  last_owner:
    "The provider no longer makes you an owner, but you are the store's last. Make someone else an owner first.",
};

export type SignOnRefusal = keyof typeof SIGN_ON_REFUSALS;

export const STALE_ATTEMPT = problem(
  'INVALID_CREDENTIALS',
  'This sign-on is used, has expired or was begun in another browser. Begin again.',
);
