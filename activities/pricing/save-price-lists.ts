import type { Db } from '../../shared/db/database.js';
import { Account, Channel, PriceList, PriceListEntry, Variant } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { raiseSettingsVersion } from '../../shared/db/store-settings.js';
import { exactAmount } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import type { PriceListChange } from '../../shared/store/pricing-input.js';
import { assertGroupExists } from '../accounts/groups.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';
import { assertPeriod, dateOf, patched } from '../store/patch.js';

type ListRow = Pick<PriceList, 'code' | 'name' | 'enabled' | 'currency'> & Partial<PriceList>;

async function saveEntries(
  tx: Db,
  { code: list, currency }: ListRow,
  changes: NonNullable<PriceListChange['prices']>,
): Promise<void> {
  const variants = await tx.find(Variant, { sku: changes.map(({ sku }) => sku) }, { fields: ['id', 'sku'] });
  const ids = new Map(variants.map(({ id, sku }) => [sku, id]));
  const saved: PriceListEntry[] = [];
  const dropped: Array<Omit<PriceListEntry, 'amount'>> = [];
  changes.forEach(({ sku, price, minQuantity = 1 }, index) => {
    const variantId = ids.get(sku) ?? refuse('NOT_FOUND', `There is no SKU "${sku}".`, `prices.${index}.sku`);
    if (price === null) dropped.push({ list, variantId, minQuantity });
    else
      saved.push({
        list,
        variantId,
        minQuantity,
        amount: exactAmount(price, currency, `prices.${index}.price`),
      });
  });
  await saveRows(tx, PriceListEntry, saved);
  if (dropped.length > 0) await tx.nativeDelete(PriceListEntry, { $or: dropped });
}

export async function savePriceList(
  { tx }: CommandContext,
  { prices, ...change }: PriceListChange,
): Promise<void> {
  const { code, group, account } = change;
  const stored = await tx.findOne(PriceList, { code });
  const base: ListRow = stored ?? {
    code,
    name: code,
    enabled: true,
    currency: (await tx.findOneOrFail(Channel, { isDefault: true })).currency,
  };
  const list = patched(base, { ...change, startsAt: dateOf(change.startsAt), endsAt: dateOf(change.endsAt) });

  if (stored && stored.currency !== list.currency)
    refuse('INVALID_STATE', `Its prices are in ${stored.currency}. Add another list instead.`, 'currency');
  if (!list.group === !list.account)
    refuse('INVALID_INPUT', 'A price list is for either a group or an account.', 'group');
  await assertGroupExists(tx, group);
  if (account && (await tx.count(Account, { code: account })) === 0)
    refuse('NOT_FOUND', `There is no account "${account}".`, 'account');
  assertPeriod(list.startsAt, list.endsAt, 'endsAt');
  await saveRows(tx, PriceList, [list]);
  if (prices?.length) await saveEntries(tx, list, prices);
}

export const deletePriceList: Handler<'deletePriceList'> = async ({ tx }, { code }) => {
  await raiseSettingsVersion(tx);
  assertDeleted(await tx.nativeDelete(PriceList, { code }), 'price list', code);
};
