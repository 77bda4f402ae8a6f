import type { SessionQuery } from '$graphql';
import type { Operation, Problem } from '$lib/api';

export type View = SessionQuery['adminViews'][number];
export type ViewField = View['fields'][number];
export type Action = View['actions'][number];
export type Variables = Record<string, unknown>;

/** The API checked these against its schema when it started. */
export const asQuery = (text: string) => text as Operation<unknown, Variables>;
export const asMutation = (text: string) => text as Operation<{ result: { problems: Problem[] } }, Variables>;

export const valueAt = (start: unknown, path: string): unknown =>
  path.split('.').reduce((value, key) => (value as Variables | null | undefined)?.[key], start);

export function rowsAt(start: unknown, path: string): unknown[] {
  const rows = valueAt(start, path);
  return Array.isArray(rows) ? rows : [];
}

export function isOffered({ when }: Action, record: unknown): boolean {
  if (!when) return true;
  const values = [valueAt(record, when.path)].flat();
  return values.some((value) => (when.is ? when.is.includes(String(value)) : value));
}
