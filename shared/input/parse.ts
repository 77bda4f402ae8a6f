import type { z } from 'zod';
import { problem, Refusal, type Problem } from '../problems.js';

const MAX_PROBLEMS = 50;

function toProblems(issue: z.core.$ZodIssue): Problem[] {
  const at = (path: PropertyKey[], message: string) =>
    problem('INVALID_INPUT', message, path.map(String).join('.') || undefined);
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => at([...issue.path, key], 'Is not a known key.'));
  if (issue.code === 'invalid_key') return issue.issues.map(({ message }) => at(issue.path, message));
  return [at(issue.path, issue.message)];
}

/** Checks input against a schema, and refuses with one problem for each fault. */
export function parseInput<T extends z.ZodType>(schema: T, input: unknown): z.output<T> {
  const result = schema.safeParse(input, {
    error: (issue) =>
      issue.code === 'invalid_type' && issue.input === undefined ? 'Is required.' : undefined,
  });
  if (result.success) return result.data;
  throw new Refusal(result.error.issues.flatMap(toProblems).slice(0, MAX_PROBLEMS));
}
