import type { Db } from '../../shared/db/database.js';
import {
  AccountRequest,
  Channel,
  Checkout,
  PaymentMethod,
  Product,
  ShippingMethod,
  ShippingProvider,
  Warehouse,
} from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse, within } from '../../shared/problems.js';
import type { ChannelChange, WarehouseChange } from '../../shared/store/settings-input.js';
import type { CommandContext } from '../commands/context.js';
import { switchExtensions } from '../extensions/switches.js';
import { patched } from './patch.js';

const CHANNEL_DEFAULTS = {
  currency: 'USD',
  pricesIncludeTax: false,
  isDefault: false,
  isStarter: false,
  cartLifetimeSeconds: 30 * 24 * 3600,
  actionTimeoutSeconds: 15 * 60,
  returnWindowDays: 30,
  whenFraudScorerDown: 'review' as const,
};

/** An empty store has a channel so that it can answer at all. It gives way to the first real one. */
async function dropUnusedStarter(tx: Db): Promise<boolean> {
  const starter = await tx.findOne(Channel, { isStarter: true, isDefault: true });
  if (!starter) return false;
  const methods = [
    ...(await tx.findAll(ShippingProvider)),
    ...(await tx.findAll(ShippingMethod)),
    ...(await tx.findAll(PaymentMethod)),
  ];
  const inUse =
    methods.some(({ channels }) => channels.includes(starter.code)) ||
    (await tx.count(Product)) > 0 ||
    (await tx.count(AccountRequest, { channel: starter.code })) > 0 ||
    (await tx.count(Checkout, { channel: starter.code })) > 0;
  return !inUse && (await tx.nativeDelete(Channel, { code: starter.code })) > 0;
}

export async function saveChannel(context: CommandContext, change: ChannelChange): Promise<void> {
  const { tx } = context;
  const { extensions, default: makeDefault, ...fields } = change;
  const { code, currency } = change;
  const stored = await tx.findOne(Channel, { code });
  if (
    stored &&
    currency &&
    currency !== stored.currency &&
    (await tx.findOne(Checkout, { channel: code, status: ['running', 'placed'] }))
  ) {
    refuse(
      'INVALID_STATE',
      `The channel has orders in ${stored.currency}. Add a channel for ${currency} instead.`,
      'currency',
    );
  }
  const replacesStarter = !stored && (await dropUnusedStarter(tx));
  const channel = patched(stored ?? { code, name: code, ...CHANNEL_DEFAULTS }, {
    ...fields,
    isStarter: false,
  });
  if (makeDefault || replacesStarter) {
    await tx.nativeUpdate(Channel, { isDefault: true }, { isDefault: false });
    channel.isDefault = true;
  }
  await saveRows(tx, Channel, [channel]);
  if (extensions) await within('extensions', () => switchExtensions(context, code, extensions));
}

export async function saveWarehouse({ tx }: CommandContext, change: WarehouseChange): Promise<void> {
  const { default: makeDefault, ...fields } = change;
  const { code } = change;
  const stored: Warehouse = (await tx.findOne(Warehouse, { code })) ?? {
    code,
    name: code,
    isDefault: false,
    priority: 100,
  };
  if (makeDefault) await tx.nativeUpdate(Warehouse, { isDefault: true }, { isDefault: false });
  await saveRows(tx, Warehouse, [patched(stored, { ...fields, isDefault: makeDefault || undefined })]);
}
