import { toDate } from '$lib/format';

export const USUAL_PAGE_SIZE = 20;
export const PAGE_SIZES = [USUAL_PAGE_SIZE, 40, 80, 120];
const MAX_PAGE = 1_000_000;

export function pagingOf(params: URLSearchParams) {
  const page = Math.min(Math.max(Math.trunc(Number(params.get('page'))) || 1, 1), MAX_PAGE);
  const limit = PAGE_SIZES.find((size) => size === Number(params.get('pageSize'))) ?? USUAL_PAGE_SIZE;
  return { page, limit, offset: (page - 1) * limit };
}

/** An empty value removes its parameter. */
export function withChanges(
  params: URLSearchParams,
  changes: Record<string, string | null>,
): URLSearchParams {
  const next = new URLSearchParams(params);
  for (const [name, value] of Object.entries(changes)) {
    if (value) next.set(name, value);
    else next.delete(name);
  }
  return next;
}

/** The changes that take these filters off. */
export const cleared = (filters: Array<{ key: string }>): Record<string, string> =>
  Object.fromEntries(filters.map(({ key }) => [key, '']));

/** A day becomes its local midnight. As the end of a range, it becomes the next one, so that the day is in it. */
export function instantOf(name: string, text: string): string | undefined {
  const date = toDate(text);
  if (Number.isNaN(date.getTime())) return undefined;
  if (/^to$|To$/.test(name) && text.length === 10) date.setDate(date.getDate() + 1);
  return date.toISOString();
}

function coerce(name: string, type: string, text: string): unknown {
  if (type === 'Boolean') return text === 'true';
  if (type === 'Int') return /^-?\d{1,9}$/.test(text) ? Number(text) : undefined;
  if (type === 'DateTime') return instantOf(name, text);
  return type === 'SortDirection' ? text.toUpperCase() : text;
}

/** Fills each variable that the query declares from the URL's parameter of the same name. */
export function variablesOf(query: string, params: URLSearchParams): Record<string, unknown> {
  const { limit, offset } = pagingOf(params);
  const given = [...query.matchAll(/\$(\w+): (\[?)(\w+)/g)].flatMap(([, name = '', isList, type = '']) => {
    const values = params
      .getAll(name)
      .filter(Boolean)
      .map((text) => coerce(name, type, text));
    return values.length > 0 ? [[name, isList ? values : values[0]]] : [];
  });
  return { ...Object.fromEntries(given), limit, offset };
}
