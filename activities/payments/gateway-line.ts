import { byCode } from '../../shared/db/store-settings.js';
import { configure, type ConfiguredMethod } from '../../shared/payments/method-config.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { ask, openScope } from '../../shared/runtime/scope.js';
import type { StrategyContext } from '../../shared/strategies/context.js';
import type { PaymentProcessStrategy } from '../../shared/strategies/payment.js';
import { VendorError } from '../../shared/vendors/error.js';

export const GATEWAY_TIMEOUT_MS = 15_000;

export interface GatewayLine extends ConfiguredMethod {
  call<T>(
    request: (gateway: PaymentProcessStrategy, context: StrategyContext) => Promise<T>,
    timeoutMs?: number,
  ): Promise<T>;
}

/** A `VendorError` can end an activity's retries, or put them off. No gateway may do that while money is unaccounted for. */
function asOutage(error: unknown): never {
  throw error instanceof VendorError ? new Error(error.message, { cause: error }) : error;
}

/** Reaches a method's gateway even where it has been switched off since, because its money must still come back. */
export async function openGatewayLine(
  engine: Engine,
  route: { method: string; channel: string },
): Promise<GatewayLine> {
  const scope = await openScope(engine, route.channel);
  const method = byCode(scope.settings.paymentMethods, route.method)!;
  const gateway = engine.strategies.resolve('paymentProcess', { name: method.gateway });
  if (!gateway) throw new Error(`The gateway ${method.gateway} is not installed`);
  const configured = configure(method, gateway);
  return {
    ...configured,
    call: (request, timeoutMs = GATEWAY_TIMEOUT_MS) =>
      ask(scope, gateway, (context) => request(gateway, context), {
        config: configured.config,
        timeoutMs,
      }).catch(asOutage),
  };
}
