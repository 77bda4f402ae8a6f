import { EVENT_DESCRIPTIONS, type EventType } from '../../events/types.js';
import type { Template } from '../types.js';
import type { VariableName } from '../variables.js';
import { given } from './passages.js';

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
const OF_ACCOUNT_REQUEST: VariableName[] = ['requestId', 'requesterEmail', 'companyName', 'message'];

interface Draft extends Partial<Pick<Template, 'audiences' | 'variables' | 'enabled'>> {
  subject: string;
  body: string[];
}

/** The template for an event, with the variables, link and signature that all of its kind have. */
export function on(event: EventType, { subject, body, audiences = ['buyer'], ...draft }: Draft): Template {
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
