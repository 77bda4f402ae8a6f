import type { Template } from '../types.js';
import type { VariableName } from '../variables.js';
import { on } from './draft.js';
import { given, LINES, SUMMARY } from './passages.js';

const OF_SHIPMENT: VariableName[] = ['lines', 'carrier', 'trackingNumber', 'trackingUrl'];
const TRACKING = [
  given('carrier', 'Carrier: {{carrier}}'),
  given('trackingNumber', 'Tracking number: {{trackingNumber}}'),
  given('trackingUrl', 'Follow it at {{trackingUrl}}'),
].join('\n');

export const ORDER_TEMPLATES: Template[] = [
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
];
