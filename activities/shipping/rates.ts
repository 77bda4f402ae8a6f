import { z } from 'zod';
import { answeredAmount, answeredText } from '../../shared/input/answers.js';
import { count, optional } from '../../shared/input/fields.js';

/** What a calculator or a carrier must answer. */
export const shippingRates = z.array(
  z.object({
    amount: answeredAmount,
    service: optional(answeredText),
    name: optional(answeredText),
    transitDays: optional(count),
  }),
);
