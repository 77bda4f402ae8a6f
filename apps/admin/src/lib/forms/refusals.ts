import type { Problem } from '$lib/api';

/** For a check that a form makes itself: `return refuse('repeat', 'Is not the same.')`. */
export const refuse = (field: string, message: string): { problems: Problem[] } => ({
  problems: [{ code: 'INVALID_INPUT', field, message }],
});

/** A save matches by code, so a new record would overwrite the one that has it. */
export const refuseTakenCode = (records: ReadonlyArray<{ code: string }>, code: string, noun: string) =>
  records.some((record) => record.code === code.trim())
    ? refuse('code', `Another ${noun} has this code.`)
    : undefined;
