import { z } from 'zod';
import type { PaymentMethod } from '../db/entities/index.js';
import { currency, text } from '../input/fields.js';
import type { PaymentProcessStrategy } from '../strategies/payment.js';

/** What every payment method can set. A gateway may redefine any of these, to give it another default. */
const commonConfig = z.strictObject({
  capture_mode: z
    .enum(['authorize', 'capture'])
    .default('authorize')
    .describe('`capture` takes the money at checkout.'),
  sandbox: z.boolean().default(true).describe("Uses the gateway's test service, where it has one."),
  allowed_card_brands: z
    .array(text(30).toLowerCase())
    .optional()
    .describe('Without it, every brand is taken.'),
  supported_currencies: z
    .array(currency)
    .optional()
    .describe('Without it, the method is offered in every currency.'),
  require_cvv: z
    .boolean()
    .default(false)
    .describe(
      'In `capture` mode, a payment by a new, unsaved card is reversed unless its card code passes the check. A kept card, and so any in `authorize` mode, has no code.',
    ),
  require_billing_address: z
    .boolean()
    .default(false)
    .describe('Refuses a checkout that has no billing address.'),
});

type PaymentMethodConfig = z.output<typeof commonConfig> & Record<string, unknown>;

export const paymentConfigSchema = (gateway: PaymentProcessStrategy): z.ZodObject =>
  gateway.config.safeExtend(
    Object.fromEntries(Object.entries(commonConfig.shape).filter(([key]) => !(key in gateway.config.shape))),
  );

/** Methods of one gateway may share a merchant account. Another gateway's transaction ids mean something else. */
export const methodsOfGateway = (methods: PaymentMethod[], name: string): string[] =>
  methods.filter(({ gateway }) => gateway === name).map(({ code }) => code);

export interface ConfiguredMethod {
  method: PaymentMethod;
  gateway: PaymentProcessStrategy;
  config: PaymentMethodConfig;
}

// Building a schema is slow, and a method's object lives as long as the settings that it came from.
const configured = new WeakMap<PaymentMethod, ConfiguredMethod>();

export function configure(method: PaymentMethod, gateway: PaymentProcessStrategy): ConfiguredMethod {
  const known = configured.get(method);
  if (known?.gateway === gateway) return known;
  const fresh = {
    method,
    gateway,
    config: paymentConfigSchema(gateway).parse(method.config) as PaymentMethodConfig,
  };
  configured.set(method, fresh);
  return fresh;
}
