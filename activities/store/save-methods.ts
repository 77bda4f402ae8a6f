import {
  Channel,
  PaymentMethod,
  PaymentTransaction,
  ShippingMethod,
  ShippingProvider,
} from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { mergeConfig } from '../../shared/extensions/config.js';
import { refuse, within } from '../../shared/problems.js';
import { providerMethodConfig } from '../../shared/shipping/providers.js';
import { installedGateways, methodSchemaOf } from '../../shared/store/gateways.js';
import type {
  PaymentMethodChange,
  ShippingMethodChange,
  ShippingProviderChange,
} from '../../shared/store/settings-input.js';
import type { Strategy } from '../../shared/strategies/context.js';
import { nameTaxCategory } from '../catalog/terms.js';
import type { CommandContext } from '../commands/context.js';
import { assertChannelsExist, patched, required } from './patch.js';

const newEntry = (code: string) => ({ code, name: code, enabled: true, channels: [], config: {} });
const newMethod = (code: string) => ({ ...newEntry(code), eligibility: {} });

function pick<S extends Strategy>(installed: S[], name: string, field: string): S {
  const choices = installed.map((strategy) => strategy.name).join(', ');
  return (
    installed.findLast((strategy) => strategy.name === name) ??
    refuse('NOT_FOUND', `There is no ${field} "${name}". Installed: ${choices}.`, field)
  );
}

export async function saveShippingProvider(
  { engine, tx }: CommandContext,
  change: ShippingProviderChange,
): Promise<void> {
  const { code } = change;
  assertChannelsExist(await tx.findAll(Channel), change.channels);
  const stored: ShippingProvider = (await tx.findOne(ShippingProvider, { code })) ?? {
    ...newEntry(code),
    carrierCode: required(change.carrierCode, 'carrierCode'),
  };
  // Its secrets would go to another vendor.
  if (change.carrierCode && change.carrierCode !== stored.carrierCode)
    refuse(
      'INVALID_STATE',
      `It is an account at ${stored.carrierCode}. Add a new provider instead.`,
      'carrierCode',
    );
  const carrier = pick(engine.strategies.resolveAll('shippingCarrier'), stored.carrierCode, 'carrierCode');
  const config = await within('config', () =>
    mergeConfig(carrier.config, stored.config, change.config ?? {}, engine.keys),
  );
  await saveRows(tx, ShippingProvider, [patched(stored, { ...change, config })]);
}

/** What prices the method, and the schema of the method's own settings. */
async function calculatorOf(
  { engine, tx }: CommandContext,
  stored: ShippingMethod,
  change: ShippingMethodChange,
) {
  const { provider: code, calculator } = patched(stored, {
    provider: change.provider,
    calculator: change.calculator,
  });
  if (!code) {
    if (engine.strategies.resolve('shippingCarrier', { name: calculator }))
      refuse(
        'INVALID_INPUT',
        `${calculator} is a carrier. Give the method a provider, or another calculator.`,
        'calculator',
      );
    return pick(engine.strategies.resolveAll('shippingCalculator'), calculator, 'calculator');
  }
  const { carrierCode } =
    (await tx.findOne(ShippingProvider, { code })) ??
    refuse('NOT_FOUND', `There is no shipping provider "${code}".`, 'provider');
  if (change.calculator && change.calculator !== carrierCode)
    refuse(
      'INVALID_INPUT',
      'A method with a provider gets its rates from that. Leave this out, or set provider to null.',
      'calculator',
    );
  return { name: carrierCode, config: providerMethodConfig };
}

export async function saveShippingMethod(
  context: CommandContext,
  change: ShippingMethodChange,
): Promise<void> {
  const { engine, tx } = context;
  const { code } = change;
  assertChannelsExist(await tx.findAll(Channel), change.channels);
  const stored: ShippingMethod = (await tx.findOne(ShippingMethod, { code })) ?? {
    ...newMethod(code),
    calculator: change.calculator ?? 'flat_rate',
    provider: undefined,
    taxCategory: undefined,
  };
  const calculator = await calculatorOf(context, stored, change);
  const config = await within('config', () =>
    mergeConfig(calculator.config, stored.config, change.config ?? {}, engine.keys),
  );
  const taxCategory = change.taxCategory && (await nameTaxCategory(tx, change.taxCategory));
  await saveRows(tx, ShippingMethod, [
    patched(stored, { ...change, calculator: calculator.name, config, taxCategory }),
  ]);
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
  const gateway = pick(installedGateways(engine), change.gateway ?? stored.gateway, 'gateway');
  if (gateway.name !== stored.gateway && (await tx.findOne(PaymentTransaction, { method: code }))) {
    refuse(
      'INVALID_STATE',
      `Its payments were made through ${stored.gateway}. Add a new method instead.`,
      'gateway',
    );
  }
  const config = await within('config', () =>
    mergeConfig(methodSchemaOf(gateway), stored.config, change.config ?? {}, engine.keys),
  );
  await saveRows(tx, PaymentMethod, [patched(stored, { ...change, config })]);
}
