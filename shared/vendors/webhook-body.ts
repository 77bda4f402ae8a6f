import type { z } from 'zod';
import { isNestedTooDeeply, MAX_NESTING } from '../input/nesting.js';
import { parseInput } from '../input/parse.js';
import { refuse } from '../problems.js';

/** Refuses a body that is not JSON of that shape, which a route answers with 400. */
export function readJson<Shape extends z.ZodType>(body: Buffer, shape: Shape): z.output<Shape> {
  let json: unknown;
  try {
    json = JSON.parse(body.toString());
  } catch {
    refuse('INVALID_INPUT', 'The body is not JSON.');
  }
  if (isNestedTooDeeply(json)) refuse('INVALID_INPUT', `The body has a depth of more than ${MAX_NESTING}.`);
  return parseInput(shape, json);
}
