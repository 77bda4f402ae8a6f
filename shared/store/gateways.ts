import type { z } from 'zod';
import { OFFLINE_GATEWAYS } from '../b2b/methods.js';
import { paymentConfigSchema } from '../payments/method-config.js';
import type { Engine } from '../runtime/engine.js';

/** What a payment method's `gateway` can name. Of two with one name, the later counts. */
export const installedGateways = ({ strategies }: Engine) => [
  ...OFFLINE_GATEWAYS,
  ...strategies.resolveAll('paymentProcess'),
];

/** The settings of a method that has this gateway. */
export const methodSchemaOf = (gateway: ReturnType<typeof installedGateways>[number]): z.ZodObject =>
  'authorize' in gateway ? paymentConfigSchema(gateway) : gateway.config;
