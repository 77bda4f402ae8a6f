import { Channel, Promotion } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse } from '../../shared/problems.js';
import type { PromotionChange } from '../../shared/store/pricing-input.js';
import { assertGroupExists } from '../accounts/groups.js';
import type { CommandContext } from '../commands/context.js';
import { assertChannelsExist, assertPeriod, dateOf, patched } from '../store/patch.js';

type PromotionRow = Pick<Promotion, 'code' | 'enabled' | 'channels' | 'groups' | 'terms'> &
  Partial<Promotion>;

function assertOneEffect({ percentOff, amountOff, buyXGetY, freeShipping }: Promotion['terms']): void {
  const discounts = [percentOff, amountOff, buyXGetY].filter((effect) => effect !== undefined).length;
  if (discounts > 1)
    refuse(
      'INVALID_INPUT',
      'Give only one of percentOff, amountOff and buyXGetY, and null for the others.',
      'amountOff',
    );
  if (discounts === 0 && !freeShipping)
    refuse('INVALID_INPUT', 'Give percentOff, amountOff, buyXGetY or freeShipping.', 'amountOff');
}

export async function savePromotion({ tx }: CommandContext, change: PromotionChange): Promise<void> {
  const {
    code,
    coupon,
    enabled,
    channels,
    groups,
    startsAt,
    endsAt,
    usageLimit,
    perCustomerLimit,
    ...terms
  } = change;
  assertChannelsExist(await tx.findAll(Channel), channels);
  for (const [index, group] of (groups ?? []).entries())
    await assertGroupExists(tx, group, `groups.${index}`);
  const rival = coupon && (await tx.findOne(Promotion, { coupon, code: { $ne: code } }));
  if (rival) refuse('INVALID_INPUT', `The promotion ${rival.code} has this coupon.`, 'coupon');

  const fresh = {
    code,
    enabled: true,
    channels: [],
    groups: [],
    terms: { name: code, exclusive: false, priority: 100 },
  };
  const stored: PromotionRow = (await tx.findOne(Promotion, { code })) ?? fresh;
  const promotion = patched(stored, {
    coupon,
    enabled,
    channels,
    groups,
    usageLimit,
    perCustomerLimit,
    startsAt: dateOf(startsAt),
    endsAt: dateOf(endsAt),
    terms: patched(stored.terms, terms),
  });
  assertOneEffect(promotion.terms);
  assertPeriod(promotion.startsAt, promotion.endsAt, 'endsAt');
  await saveRows(tx, Promotion, [promotion]);
}
