import type { Db } from '../../shared/db/database.js';
import { Card } from '../../shared/db/entities/index.js';
import { getRow, updateRows } from '../../shared/db/rows.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { Refusal, refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { CardHandle, CardToKeep } from '../../shared/strategies/payment.js';
import { assertBrand, paymentProblem } from '../payments/funding.js';
import { openGatewayLine, type GatewayLine } from '../payments/gateway-line.js';
import { referenceFor } from '../payments/queue.js';

const cardReference = (id: string) => referenceFor('card', id);

const deleteAtGateway = (line: GatewayLine, id: string, handle: CardHandle | undefined) =>
  line.call(async (gateway, context) =>
    gateway.deleteCard?.({ reference: cardReference(id), handle }, context),
  );

export const draftCard = (db: Db, card: Pick<Card, 'id' | 'method' | 'channel'>): Promise<void> =>
  saveRows(db, Card, [{ ...card, status: 'keeping', details: {}, saved: false, isDefault: false }], {
    update: [],
  });

/** Has the gateway keep a drafted card. The first answer stands, and a refusal is thrown. */
export async function keepCard(
  engine: Engine,
  id: string,
  holder: Omit<CardToKeep, 'reference'>,
  field: string,
): Promise<void> {
  const { db } = engine;
  let card = await getRow(db, Card, { id });
  const line = await openGatewayLine(engine, card);
  if (card.status === 'keeping') {
    const result = await line.call((gateway, context) =>
      gateway.keepCard!({ ...holder, reference: cardReference(id) }, context),
    );
    if (result.status === 'error')
      engine.logger.error({ method: card.method, cause: result.message }, 'A gateway would not keep a card');
    const changes =
      result.status === 'approved'
        ? ({ status: 'kept', handle: result.handle, details: result.card } as const)
        : ({
            status: 'refused',
            refusal: paymentProblem({ failure: result.status, message: result.message }, field),
          } as const);
    const recorded = (await updateRows(db, Card, { id, status: 'keeping' }, changes)) > 0;
    card = recorded ? { ...card, ...changes } : await getRow(db, Card, { id });
    // It was given up while this call was on its way.
    if (card.status === 'deleted' && result.status === 'approved')
      await deleteAtGateway(line, id, result.handle);
  }
  if (card.refusal) throw new Refusal([card.refusal]);
  if (card.status !== 'kept')
    refuse('PAYMENT_UNAVAILABLE', 'The card could not be kept. Nothing was charged.', field);
  assertBrand(card.details, line.config.allowed_card_brands, field);
}

/** True for a card that nobody has saved, and that no checkout or order may still authorize on. */
export async function isDiscardable(db: Db, id: string): Promise<boolean> {
  const rows = await db.execute(
    `select 1 from card where id = ? and not saved and status <> 'deleted'
       and not exists (select from checkout where card_id = card.id and status = 'running')
       and not exists (select from payment_transaction where card_id = card.id and status = 'pending')
       and not exists (select from sales_order where card_id = card.id and payment_status in ('authorized', 'held_for_review')
                                                 and state not in ('Cancelled', 'Refunded'))`,
    [id],
  );
  return rows.length > 0;
}

export async function discardCard(engine: Engine, id: string): Promise<void> {
  if (!(await isDiscardable(engine.db, id))) return;
  const card = await engine.db.findOneOrFail(Card, { id });
  await deleteAtGateway(await openGatewayLine(engine, card), id, card.handle);
  await engine.db.nativeUpdate(Card, { id }, { status: 'deleted', handle: null });
}
