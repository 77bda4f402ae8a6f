import { z } from 'zod';
import { REMEDIES } from '../../shared/attention/kinds.js';
import { AttentionItem } from '../../shared/db/entities/index.js';
import { note, text, uuid } from '../../shared/input/fields.js';
import { commandMutation } from '../command-mutation.js';
import type { Resolvers } from '../generated/types.js';
import { ordersById } from '../orders/reads.js';
import { pageOf } from '../paging.js';
import { workflowUrl } from '../workflows.js';
import { auditLog } from './audit-log.js';

const resolution = z.object({ id: text(500), note });

export const operationsResolvers: Resolvers = {
  Query: {
    auditLog: (_root, args, context) => auditLog(context, args),
    async needsAttention(_root, args, { db }) {
      const { orderId } = args;
      if (orderId && !uuid.safeParse(orderId).success) return { items: [], total: 0 };
      const where = { resolvedAt: args.resolved ? { $ne: null } : null, ...(orderId && { orderId }) };
      const [items, total] = await db.findAndCount(AttentionItem, where, {
        ...pageOf(args),
        orderBy: { createdAt: 'desc' },
      });
      return { items, total };
    },
  },
  Mutation: {
    resolveAttentionItem: commandMutation('resolveAttentionItem', resolution),
  },
  AttentionItem: {
    remedy: ({ kind }) => REMEDIES[kind],
    order: ({ orderId }, _args, context) => (orderId ? context.load(ordersById, orderId) : null),
    workflowUrl: ({ workflowId }, _args, { engine }) => workflowUrl(engine, workflowId),
  },
};
