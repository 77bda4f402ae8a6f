import { refuse } from '../../shared/problems.js';

/** Lays a change over a row: what is undefined stays as it is, and null clears. */
export function patched<Row extends object>(row: Row, change: { [Key in keyof Row]?: Row[Key] | null }): Row {
  const given = Object.entries(change).filter(([, value]) => value !== undefined);
  return { ...row, ...Object.fromEntries(given.map(([key, value]) => [key, value ?? undefined])) };
}

/** A key that has no natural default. */
export const required = <T>(value: T | undefined, field: string): T =>
  value ?? refuse('INVALID_INPUT', 'Is required for a new entry.', field);

export function assertChannelsExist(known: Array<{ code: string }>, codes: string[] = []): void {
  codes.forEach((code, index) => {
    if (!known.some((channel) => channel.code === code))
      refuse('NOT_FOUND', `There is no channel "${code}".`, `channels.${index}`);
  });
}

export const mergedTexts = (
  stored: Record<string, string>,
  changes: Record<string, string | null> = {},
): Record<string, string> =>
  Object.fromEntries(
    Object.entries({ ...stored, ...changes }).filter((trait): trait is [string, string] => trait[1] !== null),
  );

export const dateOf = (instant: string | null | undefined) =>
  typeof instant === 'string' ? new Date(instant) : instant;

export function assertPeriod(start: Date | undefined, end: Date | undefined, endField: string): void {
  if (start && end && end <= start) refuse('INVALID_INPUT', 'Must be after the start.', endField);
}
