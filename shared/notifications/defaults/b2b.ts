import type { Template } from '../types.js';
import type { VariableName } from '../variables.js';
import { on } from './draft.js';
import { given, inStorefront, NOTE, SUMMARY } from './passages.js';

const OF_INVOICE: VariableName[] = ['dueDate', 'balance', 'poNumber'];
const PO_NUMBER = given('poNumber', 'Purchase order: {{poNumber}}');

export const B2B_TEMPLATES: Template[] = [
  on('approval.requested', {
    audiences: ['managers'],
    variables: ['expiresAt'],
    subject: 'Order {{orderNumber}} needs your approval',
    body: ['{{buyerEmail}} has placed an order above their limit. Please decide by {{expiresAt}}.', SUMMARY],
  }),
  on('approval.reminded', {
    audiences: ['managers'],
    variables: ['expiresAt'],
    subject: 'Order {{orderNumber}} still needs your approval',
    body: ['The order by {{buyerEmail}} will be cancelled unless it is approved by {{expiresAt}}.', SUMMARY],
  }),
  on('approval.granted', {
    variables: ['note'],
    subject: 'Your order {{orderNumber}} is approved',
    body: ['Your order {{orderNumber}} for {{grandTotal}} is approved.', NOTE],
  }),
  on('approval.denied', {
    variables: ['note'],
    subject: 'Your order {{orderNumber}} was not approved',
    body: ['Your order {{orderNumber}} for {{grandTotal}} was not approved.', NOTE],
  }),
  on('approval.expired', {
    subject: 'Your order {{orderNumber}} was not approved in time',
    body: ['Nobody decided on your order {{orderNumber}} for {{grandTotal}} in time.'],
  }),
  on('invoice.due_soon', {
    audiences: ['buyer', 'managers'],
    variables: OF_INVOICE,
    subject: 'The invoice for order {{orderNumber}} is due on {{dueDate}}',
    body: ['{{balance}} for order {{orderNumber}} is due on {{dueDate}}.', PO_NUMBER],
  }),
  on('invoice.overdue', {
    audiences: ['buyer', 'managers'],
    variables: OF_INVOICE,
    subject: 'The invoice for order {{orderNumber}} is overdue',
    body: ['{{balance}} for order {{orderNumber}} was due on {{dueDate}}. Please pay it now.', PO_NUMBER],
  }),
  on('invoice.paid', {
    audiences: ['buyer', 'managers'],
    subject: 'The invoice for order {{orderNumber}} is paid',
    body: ['Thank you. The invoice for order {{orderNumber}} is paid in full.'],
  }),
  on('recurring_order.failed', {
    variables: ['cause'],
    subject: 'Your recurring order could not be placed',
    body: ['We could not place your recurring order: {{cause}}', inStorefront('/account/recurring')],
  }),
];
