import { Fee, ShippingMethod, ShippingProvider } from '../../shared/db/entities/index.js';
import { raiseSettingsVersion } from '../../shared/db/store-settings.js';
import { refuse } from '../../shared/problems.js';
import type { Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';

// An order keeps its own copy of its shipping and fees, so none refers to these rows.

export const deleteFee: Handler<'deleteFee'> = async ({ tx }, { code }) => {
  await raiseSettingsVersion(tx);
  assertDeleted(await tx.nativeDelete(Fee, { code }), 'fee', code);
};

export const deleteShippingMethod: Handler<'deleteShippingMethod'> = async ({ tx }, { code }) => {
  await raiseSettingsVersion(tx);
  assertDeleted(await tx.nativeDelete(ShippingMethod, { code }), 'shipping method', code);
};

export const deleteShippingProvider: Handler<'deleteShippingProvider'> = async ({ tx }, { code }) => {
  await raiseSettingsVersion(tx);
  const method = await tx.findOne(ShippingMethod, { provider: code });
  if (method)
    refuse('INVALID_STATE', `The method ${method.name} still gets its rates from this provider.`, 'code');
  assertDeleted(await tx.nativeDelete(ShippingProvider, { code }), 'shipping provider', code);
};
