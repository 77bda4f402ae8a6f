import { Card, CardCharge } from '../../shared/db/entities/index.js';
import { groupBy, type Batch } from '../context.js';

export const cardsById: Batch<Card | undefined> = async ({ db }, ids) => {
  const cards = await db.find(Card, { id: [...ids] });
  return ids.map((id) => cards.find((card) => card.id === id));
};

export const chargesByCard: Batch<CardCharge[]> = async ({ db }, ids) =>
  groupBy(
    ids,
    await db.find(CardCharge, { cardId: [...ids] }, { orderBy: { createdAt: 'desc' } }),
    (row) => row.cardId,
  );
