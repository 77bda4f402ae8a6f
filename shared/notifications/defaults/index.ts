import { RESET_TEMPLATE } from '../messages.js';
import type { Template } from '../types.js';
import { ACCOUNT_REQUEST_TEMPLATES } from './account-requests.js';
import { AFTER_SALE_TEMPLATES } from './after-sale.js';
import { B2B_TEMPLATES } from './b2b.js';
import { ORDER_TEMPLATES } from './orders.js';

export const DEFAULT_TEMPLATES: Template[] = [
  ...ORDER_TEMPLATES,
  ...AFTER_SALE_TEMPLATES,
  ...B2B_TEMPLATES,
  ...ACCOUNT_REQUEST_TEMPLATES,
  {
    code: RESET_TEMPLATE,
    description: 'Someone asked to reset their password',
    audiences: ['user'],
    // Not the user's name: anyone can sign up with another's address, and choose it.
    variables: ['storeName'],
    enabled: true,
    subjectTemplate: 'Reset your password at {{storeName}}',
    bodyTemplate:
      'Someone asked to reset your password at {{storeName}}. If that was not you, ignore this mail.\n\n' +
      'To choose a new password, use what follows. It works once, within an hour.',
  },
];
