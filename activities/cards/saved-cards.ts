import type { Caller } from '../../shared/auth/caller.js';
import { mayManageCard, maySeeCard, type CardOwner } from '../../shared/cards/access.js';
import { lockName, type Db } from '../../shared/db/database.js';
import { Card } from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';
import type { Handler } from '../commands/context.js';

/** An account, each of its locations and a lone customer each have their own default. */
async function lockSiblings(tx: Db, { account, location, customerId }: CardOwner) {
  await lockName(tx, `cards:${account ?? customerId}`);
  return {
    saved: true,
    account: account ?? null,
    location: location ?? null,
    customerId: customerId ?? null,
  };
}

/** An owner's first card is their default. */
export async function markSaved(tx: Db, id: string, owner: CardOwner, makeDefault = false): Promise<void> {
  const siblings = await lockSiblings(tx, owner);
  if (makeDefault) await tx.nativeUpdate(Card, siblings, { isDefault: false });
  const isDefault = (await tx.count(Card, { ...siblings, isDefault: true })) === 0;
  await tx.nativeUpdate(Card, { id }, { ...siblings, isDefault });
}

async function lockManagedCard(tx: Db, caller: Caller, id: string) {
  const card = await tx.findOne(Card, { id });
  const mayManage = card && mayManageCard(caller, card);
  if (!card || !(mayManage || maySeeCard(caller, card)))
    refuse('NOT_FOUND', 'There is no such saved card.', 'id');
  const siblings = await lockSiblings(tx, card);
  if ((await tx.count(Card, { id, saved: true })) === 0)
    refuse('NOT_FOUND', 'There is no such saved card.', 'id');
  if (!mayManage) refuse('NOT_ALLOWED', 'You can use this card, but not change it.', 'id');
  return { card, siblings };
}

export const setDefaultCard: Handler<'setDefaultCard'> = async ({ tx, caller }, { id }) => {
  const { card } = await lockManagedCard(tx, caller, id);
  await markSaved(tx, id, card, true);
};

export const unsaveCard: Handler<'unsaveCard'> = async ({ tx, caller }, { id }) => {
  const { siblings } = await lockManagedCard(tx, caller, id);
  await tx.nativeUpdate(Card, { id }, { saved: false, isDefault: false });
  const heir = await tx.findOne(Card, siblings, { orderBy: { isDefault: 'desc', createdAt: 'desc' } });
  if (heir) await tx.nativeUpdate(Card, { id: heir.id }, { isDefault: true });
};
