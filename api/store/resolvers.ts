import { z } from 'zod';
import { PaymentMethod, ShippingMethod, ShippingProvider, TaxRate } from '../../shared/db/entities/index.js';
import { showConfig } from '../../shared/extensions/config.js';
import { text } from '../../shared/input/fields.js';
import { commandMutation } from '../command-mutation.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';
import { applyStore, saveOne } from './apply.js';
import { methodKindQueries } from './method-kinds.js';

const BY_CODE = { orderBy: { code: 'asc' } } as const;
const RATE_SORTS = {
  name: 'name',
  code: 'code',
  percent: 'percent',
  country: 'country',
  state: 'state',
  county: 'county',
  city: 'city',
  postal_code: 'postalCode',
  tax_category: 'taxCategory',
  priority: 'priority',
} as const;

const codeInput = z.object({ code: text() });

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
      const where = {
        ...(like && { $or: [{ name: like }, { county: like }, { city: like }, { postalCode: like }] }),
        ...(args.country && { country: args.country.trim().toUpperCase() }),
        ...(args.state && { state: args.state.trim().toUpperCase() }),
      };
      const orderBy = sortOf(args, RATE_SORTS, { code: 'asc' });
      const [rates, total] = await db.findAndCount(TaxRate, where, { ...pageOf(args), orderBy });
      return { rates, total };
    },
    taxRate: (_root, { code }, { db }) => db.findOne(TaxRate, { code }),
    ...methodKindQueries,
  },
  Mutation: {
    applyStore: (_root, { store }, context) => withProblems(() => applyStore(context, store)),
    saveChannel: saveOne('channels'),
    saveWarehouse: saveOne('warehouses'),
    saveShippingProvider: saveOne('shippingProviders'),
    saveShippingMethod: saveOne('shippingMethods'),
    savePaymentMethod: saveOne('paymentMethods'),
    saveTaxRate: saveOne('taxRates'),
    deleteTaxRate: commandMutation('deleteTaxRate', codeInput),
    deleteFee: commandMutation('deleteFee', codeInput),
    deleteShippingMethod: commandMutation('deleteShippingMethod', codeInput),
    deleteShippingProvider: commandMutation('deleteShippingProvider', codeInput),
  },
  ShippingProvider: {
    config: ({ config }) => showConfig(config),
    methods: ({ code }, _args, { db }) => db.find(ShippingMethod, { provider: code }, BY_CODE),
  },
  ShippingMethod: { config: ({ config }) => showConfig(config) },
  PaymentMethod: { config: ({ config }) => showConfig(config) },
};
