import type { z } from 'zod';
import { jsonSchemaOf } from '../../shared/extensions/config.js';
import { installedGateways, methodSchemaOf } from '../../shared/store/gateways.js';
import type { Strategy } from '../../shared/strategies/context.js';
import type { Context } from '../context.js';
import type { QueryResolvers } from '../generated/types.js';

/** Of two with one name, the later is the one that a method gets. */
function kindsOf<Kind extends Strategy & { config: z.ZodObject }>(
  { engine, channel }: Context,
  installed: Kind[],
  schemaOf = (kind: Kind): z.ZodObject => kind.config,
) {
  return [...new Map(installed.map((kind) => [kind.name, kind])).values()].map((kind) => {
    const extension = engine.strategies.extensionOf(kind);
    const enabled = !extension || channel.extensions.has(extension);
    const namesake = engine.extensions.find(
      ({ manifest }) => manifest.name === extension && extension === kind.name,
    );
    return {
      name: kind.name,
      title: namesake?.manifest.title,
      extension,
      enabled,
      configSchema: jsonSchemaOf(schemaOf(kind)),
    };
  });
}

export const methodKindQueries: QueryResolvers = {
  paymentGateways: (_root, _args, context) =>
    kindsOf(context, installedGateways(context.engine), methodSchemaOf),
  shippingCalculators: (_root, _args, context) =>
    kindsOf(context, context.engine.strategies.resolveAll('shippingCalculator')),
  shippingCarriers: (_root, _args, context) =>
    kindsOf(context, context.engine.strategies.resolveAll('shippingCarrier')),
};
