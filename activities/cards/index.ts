import {
  discardWorkflowId,
  type CardChargeRequest,
  type ChargeRefundRequest,
  type NewCard,
} from '../../shared/cards/messages.js';
import { assertWithinRates } from '../../shared/db/reads/rates.js';
import { refuse, toOutcome, unwrap } from '../../shared/problems.js';
import { declineCounters } from '../../shared/rates/counters.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { attentionId, raiseAttention, resolveAttention } from '../attention/items.js';
import { audit } from '../commands/audit.js';
import { once } from '../once.js';
import { requireOffered } from '../payments/methods.js';
import { countIfDeclined } from '../rates/count.js';
import { advanceCardCharge, beginCardCharge, queueChargeRefund } from './charges.js';
import { discardCard, draftCard, isDiscardable, keepCard } from './keep-card.js';
import { markSaved } from './saved-cards.js';

export const cardActivities = (engine: Engine) => ({
  async keepNewCard({
    id,
    channel,
    method: code,
    token,
    email,
    billingAddress,
    caller,
    ip,
  }: NewCard): Promise<void> {
    const { method, gateway, config } = requireOffered(await openScope(engine, channel), code, 'method');
    if (!gateway.keepCard) refuse('INVALID_INPUT', `${method.name} cannot save cards.`, 'method');
    if (config.require_billing_address && !billingAddress)
      refuse('INVALID_INPUT', `${method.name} needs a billing address.`, 'billingAddress');
    const counters = declineCounters(engine, caller, { ip });
    await assertWithinRates(engine.db, counters, { field: 'token', ownId: id });
    await draftCard(engine.db, { id, method: code, channel });
    const outcome = await toOutcome(() => keepCard(engine, id, { token, email, billingAddress }, 'token'));
    await countIfDeclined(engine.db, counters, id, outcome.problems ?? []);
    unwrap(outcome);
  },

  saveNewCard: ({ id, owner, makeDefault, caller }: NewCard) =>
    once(engine.db, `card:${id}`, async (tx) => {
      await markSaved(tx, id, owner, makeDefault);
      await audit(tx, 'addCard', caller, { input: owner, result: { id } });
    }),

  isCardUnwanted: (id: string) => isDiscardable(engine.db, id),

  async discardCard(id: string): Promise<void> {
    await discardCard(engine, id);
    await resolveAttention(engine.db, [attentionId('card_not_deleted', id)]);
  },

  listUndeletedCard: (id: string) =>
    raiseAttention(engine.db, {
      kind: 'card_not_deleted',
      subject: id,
      message: 'A card that is no longer needed could not be deleted at its gateway.',
      workflowId: discardWorkflowId(id),
    }),

  async beginCardCharge(request: CardChargeRequest): Promise<void> {
    const begin = once(
      engine.db,
      `charge:${request.id}`,
      async (tx) => beginCardCharge(await openScope(engine, request.channel, tx), request),
      request.fingerprint,
    );
    unwrap(await begin);
  },

  advanceCardCharge: (id: string) => engine.db.transactional((tx) => advanceCardCharge(tx, id)),

  queueChargeRefund: (request: ChargeRefundRequest) =>
    once(
      engine.db,
      `charge-refund:${request.id}`,
      (tx) => queueChargeRefund(tx, request),
      request.fingerprint,
    ),
});
