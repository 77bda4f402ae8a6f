import assert from 'node:assert/strict';
import { z } from '../../shared/extension-api.js';
import { extension } from './helpers.js';

export const outOfOrder = () => assert.fail('out of order');

let answer;
const asked = (...given) => answer(...given);

/** Says what the strategies whose method is `asked` do from now on. */
export const answerWith = (method) => void (answer = method);

/** What the file store holds, by path. */
export const bucket = new Map();
const documents = new Map();

/** The log shows the provider's id, so this one holds what the strategy was given. */
const echo = (field) => ({
  name: 'echo',
  send: async (message) => ({ status: 'sent', providerId: `${message.to}: ${message[field]}` }),
});

/** Strategies that are easy to tell from the core's, by kind. */
const STAND_INS = {
  priceCalculation: {
    name: 'pairs',
    calculate: ({ items }) => items.map(({ quantity }) => (quantity > 1 ? '6' : '8')),
  },
  feeCalculation: {
    name: 'deposit',
    calculate: ({ lines }) => [{ code: 'deposit', name: 'Deposit', amount: `${lines[0].quantity}` }],
  },
  taxCalculation: { name: 'levy', calculate: asked },
  shippingCalculator: [
    { name: 'carrier', config: z.object({ base: z.string() }), calculate: asked },
    { name: 'flat_rate', config: z.object({ amount: z.string() }), calculate: () => [{ amount: '1' }] },
  ],
  shippingEligibility: { name: 'grounded', isEligible: ({ method }) => method.code !== 'air' },
  inventoryAllocation: { name: 'custom', allocate: asked },
  paymentProcess: {
    name: 'vouchers',
    config: z.object({}),
    ...Object.fromEntries(['authorize', 'capture', 'void', 'refund', 'lookUp'].map((name) => [name, asked])),
    inspect: outOfOrder,
  },
  paymentEligibility: { name: 'patient', isEligible: ({ method }) => method.code !== 'at-once' },
  fraudScoring: {
    name: 'by_email',
    scoreCheckout: async ({ quote }) => ({ decision: quote.buyer.email.split('@')[0] }),
  },
  ageVerification: {
    name: 'by_birth',
    verifyAge: async ({ dateOfBirth }) => ({ status: dateOfBirth < '2000' ? 'verified' : 'failed' }),
    validateToken: outOfOrder,
  },
  orderProcess: {
    name: 'inspection',
    states: { Inspecting: { to: ['AwaitingFulfillment'], actions: ['cancel'] } },
    detour: () => 'Inspecting',
  },
  returnProcess: {
    name: 'damaged_only',
    review: ({ reason }) =>
      reason === 'damaged' ? { decision: 'approve' } : { decision: 'refuse', message: 'No.' },
  },
  commissionCalculation: {
    name: 'per_unit',
    calculate: ({ items }) => items.map(({ quantity }) => ({ amount: `${quantity}` })),
  },
  catalogVisibility: {
    name: 'trade_only',
    accessOf: ({ account }) => (account ? undefined : { except: { products: ['cask'] } }),
  },
  complianceCondition: {
    name: 'slug_is',
    parameters: z.object({ slug: z.string() }),
    matchesProduct: (parameters, { slug }) => slug === parameters.slug,
  },
  searchIndexing: {
    name: 'backwards',
    index: {
      create: async () => documents.clear(),
      exists: async () => true,
      write: async (_build, written) =>
        written.forEach(({ id, slug }) => documents.set([...slug].reverse().join(''), id)),
      publish: async () => undefined,
    },
    search: async ({ text }) => ({ ids: [documents.get(text.typed)], total: 1 }),
    facets: async () => ({ values: [], priceBands: [] }),
  },
  fileStorage: {
    name: 'shouting',
    put: async ({ path, content }) => void bucket.set(path, Buffer.from(content).toString()),
    get: async (path) => Buffer.from(bucket.get(path).replace('hose', 'HOSE')),
    delete: async (path) => void bucket.delete(path),
  },
  emailDelivery: echo('subject'),
  smsDelivery: echo('text'),
};

export const extensionNameOf = (kind) => kind.toLowerCase();

/** One for each kind, so that a test can switch on that kind alone. */
export const STAND_IN_EXTENSIONS = Object.entries(STAND_INS).map(([kind, strategies]) =>
  extension(extensionNameOf(kind), {}, { strategies: { [kind]: [strategies].flat() } }),
);
