import { isHttpError } from '@sveltejs/kit';
import { loadQuery, query, type Loading, type Operation } from '$lib/api';
import { variablesOf } from './url-state';

const EXPORT_PAGE = 500;

/** One page of a server's list, for a DataTable. */
export interface List<Row, Data = unknown> {
  rows: Row[];
  total: number;
  /** The query's whole answer, for what else it asks. Missing after an error. */
  data?: Data;
  error?: string;
  /** Whether the query takes `$search`. */
  searchable: boolean;
  /** Every row that matches, from all pages. */
  all(): Promise<Row[]>;
}

/**
 * Runs a query of the form `list: field(…) { rows: items { … } total }` with the URL's page, search, sorting and
 * filters as its variables. `fixed` overrides those. A failure shows in the table, where the filters can be undone.
 */
export const loadList = <Data extends { list: { rows: unknown[]; total: number } }, Variables>(
  event: Loading,
  operation: Operation<Data, Variables>,
  fixed?: Partial<NoInfer<Variables>>,
): Promise<{ list: List<Data['list']['rows'][number], Data> }> =>
  loadListAt(event, operation, (data) => data.list, fixed);

/** As `loadList`, for a query of another form. */
export async function loadListAt<Row, Data, Variables>(
  event: Loading,
  operation: Operation<Data, Variables>,
  listOf: (data: Data) => { rows: Row[]; total: number },
  fixed?: Partial<NoInfer<Variables>>,
): Promise<{ list: List<Row, Data> }> {
  const text = operation.toString();
  const variables = { ...variablesOf(text, event.url.searchParams), ...fixed };
  const untyped = operation as Operation<Data, Record<string, unknown>>;

  async function all() {
    const rows: Row[] = [];
    for (let offset = 0, total = 1; offset < total; offset += EXPORT_PAGE) {
      const list = listOf(await query(untyped, { ...variables, limit: EXPORT_PAGE, offset }));
      rows.push(...list.rows);
      total = list.total;
    }
    return rows;
  }

  const base = { searchable: text.includes('$search:'), all };
  try {
    const data = await loadQuery(event, untyped, variables);
    return { list: { ...base, ...listOf(data), data } };
  } catch (failure) {
    if (!isHttpError(failure) || failure.status === 403) throw failure;
    return { list: { ...base, rows: [], total: 0, error: failure.body.message } };
  }
}
