import { z } from 'zod';
import { isStorable, note, optionalText, text, uuid } from '../input/fields.js';
import { FRAUD_DECISIONS } from './verdicts.js';

export const FRAUD_MARKS = ['chargeback', 'fraud', 'not_fraud'] as const;

const storable = (key: string, value: unknown) =>
  isStorable(key) && (typeof value !== 'string' || isStorable(value)) ? value : undefined;

/** An answer that is not a verdict counts as a failure, never as "allow". */
export const verdictShape = z.object({
  decision: z.enum(FRAUD_DECISIONS),
  score: z.number().optional(),
  reasons: z.array(text(2000, 0)).optional(),
  reference: text(500, 0).optional(),
  details: z
    .record(z.string(), z.unknown())
    .transform((details) => JSON.parse(JSON.stringify(details, storable)) as typeof details)
    .optional(),
  pending: z.boolean().optional(),
  sequence: z.number().optional(),
});

export const lateVerdictShape = verdictShape.omit({ pending: true }).required({ sequence: true });

export const markInput = z
  .object({ orderId: uuid, mark: z.enum(FRAUD_MARKS), note, chargebackCode: optionalText(50) })
  .refine(({ mark, chargebackCode }) => mark === 'chargeback' || !chargebackCode, {
    path: ['chargebackCode'],
    message: 'Only a chargeback has one.',
  });
