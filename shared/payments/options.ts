import type { PaymentOption } from '../checkout/messages.js';
import type { PaymentMethod } from '../db/entities/index.js';
import { servesChannel } from '../db/store-settings.js';
import type { Scope } from '../runtime/scope.js';
import type { PaymentProcessStrategy } from '../strategies/payment.js';
import { configure, type ConfiguredMethod } from './method-config.js';

const cardNotice = (canSave: boolean) =>
  `${canSave ? 'Unless you save it, our' : 'Our'} payment provider keeps your card for this order alone, in case the total changes. It is deleted once the order is charged or cancelled.`;

/** A token works once, so an order that may need a new authorization needs its card kept. */
export const keepsCardForEdits = (gateway: PaymentProcessStrategy, captureMode: string): boolean =>
  captureMode === 'authorize' && gateway.keepCard !== undefined;

/** The method with its gateway, where the channel can take new payments with it. */
export function offeredMethod(
  { engine, channel }: Scope,
  method: PaymentMethod,
): ConfiguredMethod | undefined {
  const gateway = engine.strategies.resolve('paymentProcess', { channel, name: method.gateway });
  if (!gateway || !servesChannel(method, channel)) return undefined;
  try {
    const configured = configure(method, gateway);
    return (configured.config.supported_currencies?.includes(channel.currency) ?? true)
      ? configured
      : undefined;
  } catch (err) {
    engine.logger.error(
      { err, method: method.code },
      "A payment method's settings no longer suit its gateway",
    );
    return undefined;
  }
}

/** What a storefront is told of the method, or nothing where its gateway fails to say. */
export function asOption(
  { engine }: Scope,
  { method, gateway, config }: ConfiguredMethod,
  isCustomer: boolean,
): PaymentOption[] {
  try {
    const option = {
      code: method.code,
      name: method.name,
      gateway: gateway.name,
      requiresCvv: config.require_cvv,
      requiresBillingAddress: config.require_billing_address,
      cardBrands: config.allowed_card_brands,
      canSaveCard: gateway.keepCard !== undefined && isCustomer,
      cardNotice: keepsCardForEdits(gateway, config.capture_mode) ? cardNotice(isCustomer) : undefined,
      clientConfig: gateway.clientConfig?.(config) ?? {},
    };
    return [option];
  } catch (err) {
    engine.logger.error({ err, method: method.code }, 'A gateway gave no settings for the browser');
    return [];
  }
}
