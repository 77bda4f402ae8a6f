import { z } from 'zod';
import { servesChannel, type ActiveChannel, type StoreSettings } from '../db/store-settings.js';
import type { ProviderAccess } from '../extensions/work.js';
import { text } from '../input/fields.js';
import type { Engine } from '../runtime/engine.js';

/** The settings of a method that belongs to a provider. */
export const providerMethodConfig = z.object({
  services: z.array(text()).min(1).optional().describe("The provider's services to offer. Without it, all."),
});

/** An extension reaches the providers of its own carriers, and no others. */
export const providerAccess = (
  { strategies }: Engine,
  { shippingProviders }: StoreSettings,
  channel: ActiveChannel,
  extension: string,
): ProviderAccess => ({
  providersOf: (carrier, { disabledToo = false } = {}) =>
    shippingProviders
      .filter(
        ({ carrierCode }) => carrierCode === carrier.name && strategies.extensionOf(carrier) === extension,
      )
      .filter(({ enabled, channels }) =>
        servesChannel({ enabled: enabled || disabledToo, channels }, channel),
      )
      .map(({ code, name, config }) => ({ code, name, config: carrier.config.parse(config) })),
});
