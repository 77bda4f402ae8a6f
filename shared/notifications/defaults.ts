import type { Permission } from '../auth/permissions.js';
import { EVENT_DESCRIPTIONS, type EventType } from '../events/types.js';
import { RESET_TEMPLATE } from './messages.js';
import type { VariableName } from './variables.js';

/** `managers` are an account's owners and admins, and `user` is whoever asked. */
export type Audience = 'buyer' | 'managers' | 'staff' | 'user';

export interface Texts {
  subjectTemplate: string;
  bodyTemplate: string;
  htmlTemplate?: string;
  smsTemplate?: string;
}

export interface Template extends Texts {
  code: string;
  description: string;
  event?: EventType;
  audiences: Audience[];
  /** The staff who hear of it are those who can act on it. */
  staffPermission?: Permission;
  variables: VariableName[];
  enabled: boolean;
}

const GENERAL: VariableName[] = ['storeName', 'storefrontUrl', 'adminUrl', 'recipientName'];
const OF_ORDER: VariableName[] = [
  'orderId',
  'orderUrl',
  'orderNumber',
  'orderState',
  'awaitsApproval',
  'buyerEmail',
  'shippingAddress',
  'orderLines',
  'subtotal',
  'discountTotal',
  'shippingTotal',
  'feeTotal',
  'taxTotal',
  'pricesIncludeTax',
  'grandTotal',
];
const OF_REQUEST: VariableName[] = ['lines', 'reason'];
const OF_SHIPMENT: VariableName[] = ['lines', 'carrier', 'trackingNumber', 'trackingUrl'];
const OF_INVOICE: VariableName[] = ['dueDate', 'balance', 'poNumber'];
const OF_ACCOUNT_REQUEST: VariableName[] = ['requestId', 'requesterEmail', 'companyName', 'message'];

/** Lines that are left out where the variable is empty. */
const given = (name: VariableName, text: string): string => `{{#${name}}}\n${text}\n{{/${name}}}`;

const inStorefront = (path: string) => given('storefrontUrl', `\n{{storefrontUrl}}${path}`);
const inAdmin = (path: string) => given('adminUrl', `\n{{adminUrl}}${path}`);

const LINES = `\n${given('lines', '{{quantity}} x {{name}} ({{sku}})')}`;
const NOTE = given('note', '\n{{note}}');
const MESSAGE = given('message', '\nThey wrote: {{message}}');
const CHANGES = `\n${given('changes', '{{subject}}\n  Before: {{before}}\n  After: {{after}}')}`;
const REASON = '\nReason: {{reason}}';
const PO_NUMBER = given('poNumber', 'Purchase order: {{poNumber}}');
const TRACKING = [
  given('carrier', 'Carrier: {{carrier}}'),
  given('trackingNumber', 'Tracking number: {{trackingNumber}}'),
  given('trackingUrl', 'Follow it at {{trackingUrl}}'),
].join('\n');
const SUMMARY = [
  '',
  given('orderLines', '{{quantity}} x {{name}} ({{sku}}) at {{unitPrice}}'),
  '\nSubtotal: {{subtotal}}',
  given('discountTotal', 'Discount: -{{discountTotal}}'),
  given('shippingTotal', 'Shipping: {{shippingTotal}}'),
  given('feeTotal', 'Fees: {{feeTotal}}'),
  given('taxTotal', 'Tax{{#pricesIncludeTax}} (included){{/pricesIncludeTax}}: {{taxTotal}}'),
  'Total: {{grandTotal}}',
  given('shippingAddress', '\nShips to:\n{{shippingAddress}}'),
].join('\n');

interface Draft extends Partial<Pick<Template, 'audiences' | 'variables' | 'enabled'>> {
  subject: string;
  body: string[];
}

function on(event: EventType, { subject, body, audiences = ['buyer'], ...draft }: Draft): Template {
  const isAccountRequest = /^(registration|account_change)\./.test(event);
  const hasOrder = !isAccountRequest && event !== 'recurring_order.failed';
  const link =
    hasOrder && !audiences.includes('staff') ? [given('orderUrl', '\nSee the order at {{orderUrl}}')] : [];
  return {
    code: `${event.replace('.', '_')}${audiences.includes('staff') ? '_staff' : ''}`,
    description: EVENT_DESCRIPTIONS[event],
    event,
    audiences,
    staffPermission: isAccountRequest ? 'customers.edit' : 'returns.manage',
    variables: [
      ...GENERAL,
      ...(hasOrder ? OF_ORDER : []),
      ...(isAccountRequest ? OF_ACCOUNT_REQUEST : []),
      ...(draft.variables ?? []),
    ],
    enabled: draft.enabled ?? true,
    subjectTemplate: subject,
    bodyTemplate: [...body, ...link, '\n{{storeName}}'].join('\n'),
    smsTemplate: `{{storeName}}: ${subject}`,
  };
}

export const DEFAULT_TEMPLATES: Template[] = [
  on('order.placed', {
    subject: 'We have your order {{orderNumber}}',
    body: [
      'Thank you for your order {{orderNumber}}.',
      given('awaitsApproval', 'It waits for approval by an owner or admin of your account.'),
      SUMMARY,
    ],
  }),
  on('order.modified', {
    subject: 'Your order {{orderNumber}} has changed',
    body: ['Your order {{orderNumber}} now stands as follows.', SUMMARY],
  }),
  on('order.state_changed', {
    enabled: false,
    variables: ['previousState'],
    subject: 'Your order {{orderNumber}} is now {{orderState}}',
    body: ['Your order {{orderNumber}} has moved from {{previousState}} to {{orderState}}.'],
  }),
  on('order.cancelled', {
    subject: 'Your order {{orderNumber}} is cancelled',
    body: ['Your order {{orderNumber}} is cancelled. Anything you paid for it will be returned.'],
  }),
  on('shipment.created', {
    variables: OF_SHIPMENT,
    subject: 'Goods from your order {{orderNumber}} have shipped',
    body: ['These goods from your order {{orderNumber}} are on their way.', LINES, TRACKING],
  }),
  on('shipment.tracking_updated', {
    variables: [...OF_SHIPMENT, 'trackingStatus', 'trackingDetail'],
    subject: 'A shipment of your order {{orderNumber}} is {{trackingStatus}}',
    body: [
      'This shipment of your order {{orderNumber}} is {{trackingStatus}}.',
      given('trackingDetail', 'The carrier says: {{trackingDetail}}'),
      LINES,
      TRACKING,
    ],
  }),
  on('refund.granted', {
    variables: ['lines', 'amount', 'credit'],
    subject: 'A refund of {{amount}} for your order {{orderNumber}}',
    body: [
      'We are refunding {{amount}} for your order {{orderNumber}}.',
      given('credit', 'Of that, {{credit}} is store credit.'),
      LINES,
    ],
  }),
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
