import { z } from 'zod';
import { WebhookAttempt, WebhookDelivery, WebhookEndpoint } from '../../shared/db/entities/index.js';
import { byCode } from '../../shared/db/store-settings.js';
import { EVENT_DESCRIPTIONS, EVENT_TYPES, type EventType } from '../../shared/events/types.js';
import { code, optional, text, uuid, wholeNumber } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { DEFAULT_OVERLAP_HOURS, webhookInput } from '../../shared/webhooks/input.js';
import { webhookWorkflowId } from '../../shared/webhooks/messages.js';
import { newSecret } from '../../shared/webhooks/signing.js';
import { commandMutation } from '../command-mutation.js';
import { groupBy, type Batch } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { ordersById } from '../orders/reads.js';
import { pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';
import { runCommand, workflowUrl } from '../workflows.js';
import { prepareWebhook } from './prepare.js';

const rotation = z.object({ code, overlapHours: optional(wholeNumber(0, 30 * 24)) });
const filters = z.object({ endpoint: optional(code), eventType: optional(text()), orderId: optional(uuid) });

const SORTS = {
  created_at: 'createdAt',
  endpoint: 'endpoint',
  event_type: 'eventType',
  status: 'status',
} as const;

const attemptsByDelivery: Batch<WebhookAttempt[]> = async ({ db }, ids) => {
  const rows = await db.find(
    WebhookAttempt,
    { deliveryId: [...ids] },
    { orderBy: { round: 'asc', number: 'asc' } },
  );
  return groupBy(ids, rows, ({ deliveryId }) => deliveryId);
};

export const webhookResolvers: Resolvers = {
  Query: {
    eventTypes: () => EVENT_TYPES.map((type) => ({ type, description: EVENT_DESCRIPTIONS[type] })),
    webhookEndpoints: (_root, _args, { settings }) => settings.webhooks,
    webhookEndpoint: (_root, args, { settings }) => byCode(settings.webhooks, args.code),
    async webhookDeliveries(_root, args, { db }) {
      const page = pageOf(args);
      const { data } = filters.safeParse(args);
      if (!data) return { deliveries: [], total: 0 };
      const where = {
        ...(data.endpoint && { endpoint: data.endpoint }),
        ...(data.eventType && { eventType: data.eventType as EventType }),
        ...(data.orderId && { orderId: data.orderId }),
        ...(args.status && { status: args.status }),
      };
      const [deliveries, total] = await db.findAndCount(WebhookDelivery, where, {
        ...page,
        orderBy: sortOf(args, SORTS, { createdAt: 'desc', id: 'asc' }),
      });
      return { deliveries, total };
    },
    webhookDelivery: (_root, { id }, { db }) => db.findOne(WebhookDelivery, { id }),
  },
  Mutation: {
    saveWebhookEndpoint: (_root, { input }, context) =>
      withProblems(async () => {
        const { engine, db } = context;
        const change = parseInput(webhookInput, input);
        await prepareWebhook(engine, change);
        const secret = newSecret();
        const { isNew } = await runCommand(context, 'saveWebhookEndpoint', {
          change,
          secret: engine.keys.sealText(secret),
        });
        return {
          endpoint: await db.findOne(WebhookEndpoint, { code: change.code }),
          secret: isNew && !change.secret ? secret : undefined,
        };
      }),
    rotateWebhookSecret: (_root, args, context) =>
      withProblems(async () => {
        const { code, overlapHours = DEFAULT_OVERLAP_HOURS } = parseInput(rotation, args);
        const secret = newSecret();
        await runCommand(context, 'rotateWebhookSecret', {
          code,
          overlapHours,
          secret: context.engine.keys.sealText(secret),
        });
        return { endpoint: await context.db.findOne(WebhookEndpoint, { code }), secret };
      }),
    deleteWebhookEndpoint: commandMutation('deleteWebhookEndpoint', z.object({ code })),
    replayWebhookDelivery: commandMutation('replayWebhookDelivery', z.object({ id: text() })),
  },
  WebhookDelivery: {
    order: ({ orderId }, _args, context) => (orderId ? context.load(ordersById, orderId) : null),
    attempts: ({ id }, _args, context) => context.load(attemptsByDelivery, id),
    workflowUrl: (delivery, _args, { engine }) => workflowUrl(engine, webhookWorkflowId(delivery)),
  },
};
