import { z } from 'zod';
import type { Verdict } from '../../shared/compliance/judge.js';
import { rebuildProgress, rebuildWorkflowId } from '../../shared/compliance/messages.js';
import {
  byPriority,
  isBarred,
  PLACEMENTS,
  type Flag,
  type Placement,
} from '../../shared/compliance/rules.js';
import { ComplianceState, User } from '../../shared/db/entities/index.js';
import { jsonSchemaOf } from '../../shared/extensions/config.js';
import { code } from '../../shared/input/fields.js';
import { cartLines } from '../carts/lines.js';
import { findProduct } from '../catalog/reads.js';
import { commandMutation } from '../command-mutation.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { saveOne } from '../store/apply.js';
import { runCommand, START_DEADLINE_MS } from '../workflows.js';
import { explainCompliance, previewRule } from './explain.js';
import { verdictsByProduct } from './viewer.js';

const CART_PLACEMENTS: Placement[] = ['cart_header', 'checkout', 'above_shipping'];

const has =
  (flag: Flag) =>
  ({ flags }: Verdict) =>
    flags.has(flag);

/** Each text once for its placement, however many lines bring it. */
const messagesAt = (placements: readonly Placement[], verdicts: Verdict[]) =>
  placements.flatMap((placement) =>
    [...new Set(verdicts.flatMap(({ messages }) => messages[placement] ?? []))].map((text) => ({
      placement,
      text,
    })),
  );

async function cacheStatus({ db, engine: { temporal, config } }: Context) {
  const { rulesVersion, published, publishedAt } = await db.findOneOrFail(ComplianceState, {
    id: 'compliance',
  });
  const workflowId = rebuildWorkflowId(config.TEMPORAL_TASK_QUEUE);
  const current = published.version >= rulesVersion;
  const askWorkflow = () => temporal.workflow.getHandle(workflowId).query(rebuildProgress);
  // With no worker to answer, the rows still say whether the cache is current.
  const progress = current
    ? undefined
    : await temporal.withDeadline(Date.now() + START_DEADLINE_MS, askWorkflow).catch(() => undefined);
  return { current, publishedAt, workflowId, ...progress };
}

function conditionTypes({ engine: { strategies }, settings }: Context) {
  // The last one registered under a name is the one that rules get.
  const named = new Map(strategies.resolveAll('complianceCondition').map((one) => [one.name, one]));
  return [...named].map(([type, strategy]) => {
    const extension = strategies.extensionOf(strategy);
    return {
      type,
      isAboutProduct: strategy.matchesProduct !== undefined,
      parameters: jsonSchemaOf(strategy.parameters ?? z.object({})),
      extension,
      undecidedIn: settings.channels
        .filter(({ extensions }) => extension && !extensions.has(extension))
        .map((channel) => channel.code),
    };
  });
}

export const complianceResolvers: Resolvers = {
  Query: {
    async productCompliance(_root, { slug, productId }, context) {
      const product = await findProduct(context, { slug, id: productId });
      return product && context.load(verdictsByProduct, product.id);
    },
    complianceRules: (_root, _args, { settings }) => settings.complianceRules.toSorted(byPriority),
    complianceConditionTypes: (_root, _args, context) => conditionTypes(context),
    explainCompliance: (_root, args, context) => withProblems(() => explainCompliance(context, args)),
    previewComplianceRule: (_root, args, context) => withProblems(() => previewRule(context, args)),
    complianceCache: (_root, _args, context) => cacheStatus(context),
  },
  Mutation: {
    saveComplianceRule: saveOne('complianceRules'),
    deleteComplianceRule: commandMutation('deleteComplianceRule', z.object({ code })),
    rebuildComplianceCache: (_root, _args, context) =>
      withProblems(() => runCommand(context, 'rebuildComplianceCache', {})),
  },
  ComplianceRule: {
    customers({ conditions }, _args, { db }) {
      const named = conditions.filter(({ type, customer_id }) => type === 'specific_customer' && customer_id);
      return named.length > 0
        ? db.find(User, { id: named.map(({ customer_id }) => String(customer_id)) })
        : [];
    },
  },
  Product: {
    compliance: ({ id }, _args, context) => context.load(verdictsByProduct, id),
  },
  Cart: {
    complianceMessages: async (cart, _args, context) =>
      messagesAt(
        CART_PLACEMENTS,
        (await cartLines(cart, context)).flatMap(({ compliance }) => compliance ?? []),
      ),
    preventsCheckout: async (cart, _args, context) =>
      (await cartLines(cart, context)).some(
        ({ compliance }) => !compliance || isBarred(compliance, 'checkout'),
      ),
  },
  Compliance: {
    warnOnly: has('warn_only'),
    preventAddToCart: has('prevent_add_to_cart'),
    hidePrices: has('hide_prices'),
    hideQuantity: has('hide_quantity'),
    hideAddToCartButton: has('hide_add_to_cart_button'),
    preventCheckout: has('prevent_checkout'),
    excludeFromSearch: has('exclude_from_search'),
    hideFromStorefront: has('hide_from_storefront'),
    messages: (verdict) => messagesAt(PLACEMENTS, [verdict]),
  },
};
