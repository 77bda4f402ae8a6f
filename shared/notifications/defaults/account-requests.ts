import type { Template } from '../types.js';
import { on } from './draft.js';
import { given, inStorefront, NOTE } from './passages.js';

const inAdmin = (path: string) => given('adminUrl', `\n{{adminUrl}}${path}`);

const MESSAGE = given('message', '\nThey wrote: {{message}}');
const CHANGES = `\n${given('changes', '{{subject}}\n  Before: {{before}}\n  After: {{after}}')}`;

export const ACCOUNT_REQUEST_TEMPLATES: Template[] = [
  // Anyone can apply under another's address, so until staff approve, its mails quote nothing that was typed.
  on('registration.submitted', {
    subject: 'We have your application for a business account',
    body: ['We have your application, and will write once it is decided.', inStorefront('/register')],
  }),
  on('registration.submitted', {
    audiences: ['staff'],
    subject: '{{companyName}} applies for an account',
    body: [
      '{{requesterEmail}} applies for an account for {{companyName}}. That address is not verified.',
      MESSAGE,
      inAdmin('/registrations/{{requestId}}'),
    ],
  }),
  on('registration.approved', {
    variables: ['note'],
    subject: 'Your business account is open',
    body: [
      'The account for {{companyName}} is open, and you now buy for it whenever you sign in.',
      'Your own cards and store credit stay yours. To spend that credit, move it to the account.',
      NOTE,
      inStorefront('/account'),
    ],
  }),
  on('registration.rejected', {
    variables: ['note'],
    subject: 'Your application for a business account was not accepted',
    body: ['We could not accept your application.', NOTE, inStorefront('/register')],
  }),
  on('account_change.submitted', {
    variables: ['changes'],
    subject: 'We have your request to change {{companyName}}',
    body: ['These changes take effect once we approve them.', CHANGES, inStorefront('/account/company')],
  }),
  on('account_change.submitted', {
    audiences: ['staff'],
    variables: ['changes'],
    subject: '{{companyName}} asks for a change to its account',
    body: [
      '{{requesterEmail}} asks for these changes.',
      CHANGES,
      MESSAGE,
      inAdmin('/pending-changes/{{requestId}}'),
    ],
  }),
  on('account_change.approved', {
    variables: ['changes', 'note'],
    subject: 'Your change to {{companyName}} is approved',
    body: ['These changes have taken effect.', CHANGES, NOTE, inStorefront('/account/company')],
  }),
  on('account_change.rejected', {
    variables: ['changes', 'note'],
    subject: 'Your change to {{companyName}} was not accepted',
    body: ['We could not accept these changes.', CHANGES, NOTE, inStorefront('/account/company')],
  }),
];
