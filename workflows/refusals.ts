import { ActivityFailure, ApplicationFailure } from '@temporalio/workflow';
import { Refusal, type Problem } from '../shared/problems.js';

/** The problems behind an error, where it is a refusal by a step or by the workflow itself. */
export function problemsOf(error: unknown): Problem[] | undefined {
  if (error instanceof Refusal) return error.problems;
  const cause = error instanceof ActivityFailure ? error.cause : error;
  return cause instanceof ApplicationFailure && cause.type === 'Refusal'
    ? (cause.details?.[0] as Problem[])
    : undefined;
}
