import { found, loadQuery } from '$lib/api';
import { asQuery, rowsAt, valueAt } from '$lib/extensions/views';
import { loadListAt } from '$lib/table';

export async function load(event) {
  const { params } = event;
  const { session } = await event.parent();
  const view = found(
    session.adminViews.find(({ extension, slug }) => extension === params.extension && slug === params.slug),
    'page in this channel',
  );
  const { query, rows, total } = view;
  if (!query || !rows || !total) return { view, answer: query ? await loadQuery(event, asQuery(query)) : {} };
  const { list } = await loadListAt(event, asQuery(query), (answer) => ({
    rows: rowsAt(answer, rows),
    total: Number(valueAt(answer, total)),
  }));
  return { view, list, answer: list.data };
}
