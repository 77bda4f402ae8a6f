import { OFFLINE_GATEWAYS } from '../../shared/b2b/methods.js';
import {
  Channel,
  PaymentMethod,
  PaymentTransaction,
  ShippingMethod,
} from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { mergeConfig } from '../../shared/extensions/config.js';
import { paymentConfigSchema } from '../../shared/payments/method-config.js';
import { refuse, within } from '../../shared/problems.js';
import type { PaymentMethodChange, ShippingMethodChange } from '../../shared/store/settings-input.js';
import type { Strategy } from '../../shared/strategies/context.js';
import { nameTaxCategory } from '../catalog/terms.js';
import type { CommandContext } from '../commands/context.js';
import { assertChannelsExist, patched, required } from './patch.js';

const newMethod = (code: string) => ({
  code,
  name: code,
  enabled: true,
  channels: [],
  config: {},
  eligibility: {},
});

function pick<S extends Strategy>(installed: S[], name: string, field: string): S {
  const choices = installed.map((strategy) => strategy.name).join(', ');
  return (
    installed.findLast((strategy) => strategy.name === name) ??
    refuse('NOT_FOUND', `There is no ${field} "${name}". Installed: ${choices}.`, field)
  );
}

export async function saveShippingMethod(
  { engine, tx }: CommandContext,
  change: ShippingMethodChange,
): Promise<void> {
  const { code } = change;
  assertChannelsExist(await tx.findAll(Channel), change.channels);
  const stored: ShippingMethod = (await tx.findOne(ShippingMethod, { code })) ?? {
    ...newMethod(code),
    calculator: change.calculator ?? 'flat_rate',
    taxCategory: undefined,
  };
  const calculator = pick(
    engine.strategies.resolveAll('shippingCalculator'),
    change.calculator ?? stored.calculator,
    'calculator',
  );
  const config = await within('config', () =>
    mergeConfig(calculator.config, stored.config, change.config ?? {}, engine.keys),
  );
  const taxCategory = change.taxCategory && (await nameTaxCategory(tx, change.taxCategory));
  await saveRows(tx, ShippingMethod, [patched(stored, { ...change, config, taxCategory })]);
}

export async function savePaymentMethod(
  { engine, tx }: CommandContext,
  change: PaymentMethodChange,
): Promise<void> {
  const { code } = change;
  assertChannelsExist(await tx.findAll(Channel), change.channels);
  const stored: PaymentMethod = (await tx.findOne(PaymentMethod, { code })) ?? {
    ...newMethod(code),
    gateway: required(change.gateway, 'gateway'),
  };
  const gateway = pick(
    [...OFFLINE_GATEWAYS, ...engine.strategies.resolveAll('paymentProcess')],
    change.gateway ?? stored.gateway,
    'gateway',
  );
  if (gateway.name !== stored.gateway && (await tx.findOne(PaymentTransaction, { method: code }))) {
    refuse(
      'INVALID_STATE',
      `Its payments were made through ${stored.gateway}. Add a new method instead.`,
      'gateway',
    );
  }
  const schema = 'authorize' in gateway ? paymentConfigSchema(gateway) : gateway.config;
  const config = await within('config', () =>
    mergeConfig(schema, stored.config, change.config ?? {}, engine.keys),
  );
  await saveRows(tx, PaymentMethod, [patched(stored, { ...change, config })]);
}
