import type { Template } from '../types.js';
import type { VariableName } from '../variables.js';
import { on } from './draft.js';
import { given, LINES, NOTE } from './passages.js';

const OF_REQUEST: VariableName[] = ['lines', 'reason'];
const REASON = '\nReason: {{reason}}';

export const AFTER_SALE_TEMPLATES: Template[] = [
  on('claim.submitted', {
    variables: OF_REQUEST,
    subject: 'We have your claim on order {{orderNumber}}',
    body: ['We have your claim for these goods, and will write once it is decided.', LINES, REASON],
  }),
  on('claim.submitted', {
    audiences: ['staff'],
    variables: OF_REQUEST,
    subject: 'New claim on order {{orderNumber}}',
    body: ['{{buyerEmail}} has made a claim on order {{orderNumber}}.', LINES, REASON],
  }),
  on('claim.rejected', {
    variables: [...OF_REQUEST, 'note'],
    subject: 'Your claim on order {{orderNumber}} was not accepted',
    body: ['We could not accept your claim for these goods.', LINES, NOTE],
  }),
  on('claim.completed', {
    variables: [...OF_REQUEST, 'credit', 'replacementNumber'],
    subject: 'Your claim on order {{orderNumber}} is settled',
    body: [
      'We have accepted your claim for these goods.',
      LINES,
      given('replacementNumber', '\nYour replacement is order {{replacementNumber}}.'),
      given('credit', '\nWe have added {{credit}} to your store credit.'),
    ],
  }),
  on('claim.replacement_failed', {
    audiences: ['staff'],
    variables: [...OF_REQUEST, 'credit', 'cause'],
    subject: 'No replacement could be placed for order {{orderNumber}}',
    body: [
      'The replacement for a claim by {{buyerEmail}} could not be placed: {{cause}}',
      given('credit', 'Store credit: {{credit}}'),
      LINES,
    ],
  }),
  on('return.requested', {
    variables: OF_REQUEST,
    subject: 'We have your return request for order {{orderNumber}}',
    body: ['You have asked to return these goods. Please keep them until we have answered.', LINES, REASON],
  }),
  on('return.requested', {
    audiences: ['staff'],
    variables: OF_REQUEST,
    subject: 'New return request for order {{orderNumber}}',
    body: ['{{buyerEmail}} asks to return goods from order {{orderNumber}}.', LINES, REASON],
  }),
  on('return.approved', {
    variables: [...OF_REQUEST, 'note'],
    subject: 'Your return for order {{orderNumber}} is approved',
    body: ['Please send these goods back. We will refund them once they arrive.', LINES, NOTE],
  }),
  on('return.rejected', {
    variables: [...OF_REQUEST, 'note'],
    subject: 'Your return for order {{orderNumber}} was not accepted',
    body: ['We cannot take these goods back.', LINES, NOTE],
  }),
  on('return.completed', {
    variables: [...OF_REQUEST, 'amount'],
    subject: 'Your return for order {{orderNumber}} has arrived',
    body: ['These goods have arrived, and we are refunding {{amount}}.', LINES],
  }),
];
