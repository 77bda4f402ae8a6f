import { z } from 'zod';
import { PaymentMethod, ShippingMethod, ShippingProvider, TaxRate } from '../../shared/db/entities/index.js';
import { showConfig } from '../../shared/extensions/config.js';
import { text } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { runCommand } from '../workflows.js';
import { applyStore, saveOne } from './apply.js';

const BY_CODE = { orderBy: { code: 'asc' } } as const;

export const storeResolvers: Resolvers = {
  Query: {
    channel: (_root, _args, { channel }) => channel,
    channels: (_root, _args, { settings }) => settings.channels,
    warehouses: (_root, _args, { settings }) => settings.warehouses,
    // From the rows, not from the settings in memory, whose secrets are decrypted.
    shippingProviders: (_root, _args, { db }) => db.findAll(ShippingProvider, BY_CODE),
    shippingMethods: (_root, _args, { db }) => db.findAll(ShippingMethod, BY_CODE),
    paymentMethods: (_root, _args, { db }) => db.findAll(PaymentMethod, BY_CODE),
    async taxRates(_root, args, { db }) {
      const like = args.search ? { $ilike: containing(args.search) } : undefined;
      const where = like ? { $or: [{ name: like }, { city: like }, { postalCode: like }] } : {};
      const [rates, total] = await db.findAndCount(TaxRate, where, { ...pageOf(args), ...BY_CODE });
      return { rates, total };
    },
  },
  Mutation: {
    applyStore: (_root, { store }, context) => withProblems(() => applyStore(context, store)),
    saveChannel: saveOne('channels'),
    saveWarehouse: saveOne('warehouses'),
    saveShippingProvider: saveOne('shippingProviders'),
    saveShippingMethod: saveOne('shippingMethods'),
    savePaymentMethod: saveOne('paymentMethods'),
    saveTaxRate: saveOne('taxRates'),
    deleteTaxRate: (_root, args, context) =>
      withProblems(() => runCommand(context, 'deleteTaxRate', parseInput(z.object({ code: text() }), args))),
  },
  ShippingProvider: {
    config: ({ config }) => showConfig(config),
    methods: ({ code }, _args, { db }) => db.find(ShippingMethod, { provider: code }, BY_CODE),
  },
  ShippingMethod: { config: ({ config }) => showConfig(config) },
  PaymentMethod: { config: ({ config }) => showConfig(config) },
};
