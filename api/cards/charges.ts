import { z } from 'zod';
import {
  CHARGE_CARD_WORKFLOW,
  CHARGE_REFUNDS_WORKFLOW,
  refundCharge,
  type CardChargeRequest,
} from '../../shared/cards/messages.js';
import { CardCharge } from '../../shared/db/entities/index.js';
import { decimal, idempotencyKey, note, optional, uuid } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import type { Context } from '../context.js';
import { runWorkflow, updateWithStart } from '../workflows.js';
import { asUuid } from './ids.js';

const chargeInput = z.object({ cardId: uuid, idempotencyKey, amount: decimal, description: note });
const refundInput = z.object({ chargeId: uuid, idempotencyKey, amount: optional(decimal) });

export async function chargeCard({ engine, db, channel, caller }: Context, args: unknown) {
  const { idempotencyKey: key, ...input } = parseInput(chargeInput, args);
  const id = asUuid(engine.keys.hash('card charge', input.cardId, key));
  const fingerprint = engine.keys.hash(channel.code, input);
  const request: CardChargeRequest = { ...input, id, fingerprint, channel: channel.code, caller };
  // A repeat joins the first run. Other input under the key gets its own run, which finds the conflict.
  const workflowId = `charge-card-${id}-${fingerprint.slice(0, 8)}`;
  await runWorkflow(engine, CHARGE_CARD_WORKFLOW, {
    workflowId,
    workflowIdConflictPolicy: 'USE_EXISTING',
    args: [request],
  });
  return { charge: await db.findOne(CardCharge, { id }) };
}

export async function refundCardCharge({ engine, db, caller }: Context, args: unknown) {
  const { idempotencyKey: key, ...input } = parseInput(refundInput, args);
  const { chargeId } = input;
  const id = engine.keys.hash('charge refund', chargeId, key);
  await updateWithStart(
    engine,
    CHARGE_REFUNDS_WORKFLOW,
    { workflowId: `charge-refunds-${chargeId}`, args: [chargeId] },
    refundCharge,
    { ...input, id, fingerprint: engine.keys.hash(input), caller },
  );
  return { charge: await db.findOne(CardCharge, { id: chargeId }) };
}
