import type { QuickLinkChange } from '../../shared/content/input.js';
import type { Db } from '../../shared/db/database.js';
import { Channel, Product, Promotion, QuickLink, Variant } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { problem, refuse, refuseIfAny } from '../../shared/problems.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';
import { assertChannelsExist, dateOf, patched } from '../store/patch.js';

async function assertContentsExist(tx: Db, { products = [], lines = [], coupon }: QuickLinkChange) {
  const skus = lines.map(({ sku }) => sku);
  const knownSlugs = (await tx.find(Product, { slug: products })).map(({ slug }) => slug);
  const knownSkus = (await tx.find(Variant, { sku: skus })).map(({ sku }) => sku);
  const missing = (noun: string, given: string[], known: string[], fieldAt: (index: number) => string) =>
    given.flatMap((key, index) =>
      known.includes(key) ? [] : [problem('NOT_FOUND', `There is no ${noun} "${key}".`, fieldAt(index))],
    );
  refuseIfAny([
    ...missing('product', products, knownSlugs, (index) => `products.${index}`),
    ...missing('SKU', skus, knownSkus, (index) => `lines.${index}.sku`),
  ]);
  if (coupon && (await tx.count(Promotion, { coupon })) === 0)
    refuse('NOT_FOUND', `No promotion has the coupon "${coupon}".`, 'coupon');
}

export async function saveQuickLink({ tx }: CommandContext, change: QuickLinkChange): Promise<void> {
  const { code } = change;
  assertChannelsExist(await tx.findAll(Channel), change.channels);
  await assertContentsExist(tx, change);
  const stored: QuickLink = (await tx.findOne(QuickLink, { code })) ?? {
    code,
    name: code,
    enabled: true,
    expiresAt: undefined,
    channels: [],
    products: [],
    lines: [],
    coupon: undefined,
  };
  const link = patched(stored, { ...change, expiresAt: dateOf(change.expiresAt) });
  const isList = link.products.length > 0;
  if (isList === link.lines.length > 0)
    refuse(
      'INVALID_INPUT',
      `A QuickLink needs products to list or lines for a cart${isList ? ', not both' : ''}.`,
    );
  if (isList && link.coupon) refuse('INVALID_INPUT', 'Only a link to a cart takes a coupon.', 'coupon');
  await saveRows(tx, QuickLink, [link]);
}

export const deleteQuickLink: Handler<'deleteQuickLink'> = async ({ tx }, { code }) => {
  assertDeleted(await tx.nativeDelete(QuickLink, { code }), 'QuickLink', code);
};
