import { randomUUID } from 'node:crypto';
import { isOfflineMethod } from '../../shared/b2b/methods.js';
import { byCode } from '../../shared/db/store-settings.js';
import {
  RECONCILE_WORKFLOW,
  TEST_CONNECTION_WORKFLOW,
  type Reconciled,
} from '../../shared/payments/messages.js';
import { asOption, offeredMethod } from '../../shared/payments/options.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { runWorkflow } from '../workflows.js';

export const paymentResolvers: Resolvers = {
  Query: {
    cardOptions: (_root, _args, context) =>
      context.settings.paymentMethods.flatMap((method) => {
        const offered = offeredMethod(context, method);
        return offered ? asOption(context, offered, context.caller.userId !== undefined) : [];
      }),
  },
  Mutation: {
    testPaymentConnection(_root, { method }, { engine, settings, channel }) {
      const found = byCode(settings.paymentMethods, method);
      if (!found) return { ok: false, message: `There is no payment method "${method}".` };
      if (isOfflineMethod(engine, found)) return { ok: true, message: `${found.name} needs no gateway.` };
      return runWorkflow<{ ok: boolean; message: string }>(engine, TEST_CONNECTION_WORKFLOW, {
        workflowId: `test-connection-${randomUUID()}`,
        workflowExecutionTimeout: '2m',
        args: [{ method, channel: channel.code }],
      });
    },
    reconcilePayments: (_root, _args, { engine }) =>
      withProblems(() =>
        runWorkflow<Reconciled>(engine, RECONCILE_WORKFLOW, {
          workflowId: `${engine.config.TEMPORAL_TASK_QUEUE}-reconciliation-by-hand`,
          workflowIdConflictPolicy: 'USE_EXISTING',
          args: [],
        }),
      ),
  },
};
