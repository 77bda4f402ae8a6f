import { Client, Errors } from 'typesense';
import { MAX_FACET_VALUES, PRICE_BANDS } from '../../../shared/search/facets.js';
import type { IndexBuild, SearchHits, SearchIndexingStrategy } from '../../../shared/strategies/search.js';
import { decodeFacet, fieldsOf, toTypesense } from './documents.js';
import { priced, requestFor, sortBy, unpriced, type Request } from './requests.js';

const MAX_PER_PAGE = 250;

export interface TypesenseOptions {
  url: string;
  apiKey: string;
  /** Searches go to this name. Each build is a collection named after it, with a number. */
  alias: string;
}

interface Result {
  error?: string;
  found: number;
  hits: Array<{ document: { id: string } }>;
  facet_counts: Array<{ counts: Array<{ value: string; count: number }> }>;
}

/** The client's errors can carry the request, and with it the API key, so only their message goes on. */
function plainly(error: Error): never {
  throw new Error(`Typesense: ${error.message}`);
}

const unlessMissing = (error: Error) => (error instanceof Errors.ObjectNotFound ? undefined : plainly(error));

export function typesenseSearch({ url, apiKey, alias }: TypesenseOptions): SearchIndexingStrategy {
  // Workflows retry writes, and a search falls back, so the client itself tries once.
  const connect = (connectionTimeoutSeconds: number) =>
    new Client({
      nodes: [{ url: url.replace(/\/+$/, '') }],
      apiKey,
      connectionTimeoutSeconds,
      numRetries: 0,
      retryIntervalSeconds: 0,
      logLevel: 'silent',
    });
  const [reader, writer] = [connect(2), connect(25)];
  const nameOf = ({ number }: IndexBuild) => `${alias}_${number}`;
  const drop = (name: string) => writer.collections(name).delete().catch(unlessMissing);

  async function run(requests: Request[]): Promise<Result[]> {
    const searches = requests.map((request) => ({ collection: alias, ...request }));
    const answer: unknown = await reader.multiSearch.perform({ searches }).catch(plainly);
    const { results } = answer as { results: Result[] };
    const failed = results.find(({ error }) => error);
    if (failed) throw new Error(`Typesense: ${failed.error}`);
    return results;
  }

  /** Older servers take no offset, so this asks for the pages that cover the range. */
  async function range(request: Request, offset: number, limit: number): Promise<SearchHits> {
    const size = Math.min(MAX_PER_PAGE, offset % limit === 0 ? limit : offset + limit);
    const first = Math.floor(offset / size);
    const length = Math.ceil((offset + limit) / size) - first;
    const results = await run(
      Array.from({ length }, (_page, index) => ({ ...request, per_page: size, page: first + index + 1 })),
    );
    const ids = results.flatMap(({ hits }) => hits.map(({ document }) => document.id));
    return { ids: ids.slice(offset % size).slice(0, limit), total: results[0]!.found };
  }

  return {
    name: 'typesense',

    async search(query, { sort, limit, offset }) {
      const sort_by = sortBy(query, sort);
      if (!sort.startsWith('PRICE')) return range({ ...requestFor(query), sort_by }, offset, limit);
      // Two lists, since even the order among themselves would give hidden prices away.
      const head = await range({ ...requestFor(query, priced(query)), sort_by }, offset, limit);
      const tail = await range(
        { ...requestFor(query, unpriced(query)), sort_by: sortBy(query, 'OLDEST') },
        Math.max(0, offset - head.total),
        Math.max(1, limit - head.ids.length),
      );
      return { ids: [...head.ids, ...tail.ids].slice(0, limit), total: head.total + tail.total };
    },

    async facets(query) {
      const results = await run([
        { ...requestFor(query), per_page: 0, facet_by: 'facets', max_facet_values: MAX_FACET_VALUES },
        {
          ...requestFor(query, priced(query)),
          per_page: 0,
          facet_by: `band_${query.currency}`,
          max_facet_values: PRICE_BANDS.length,
        },
      ]);
      const [values = [], bands = []] = results.map(({ facet_counts }) => facet_counts[0]?.counts);
      return {
        values: values.map(({ value, count }) => ({ value: decodeFacet(value), count })),
        priceBands: bands.map(({ value, count }) => ({ band: Number(value), count })),
      };
    },

    index: {
      async create(build) {
        await drop(nameOf(build));
        await writer
          .collections()
          .create({ name: nameOf(build), fields: fieldsOf(build) })
          .catch(plainly);
      },
      exists: async (build) =>
        Boolean(await reader.collections(nameOf(build)).retrieve().catch(unlessMissing)),
      async write(build, documents) {
        await writer
          .collections(nameOf(build))
          .documents()
          .import(
            documents.map((document) => toTypesense(build, document)),
            { action: 'upsert' },
          )
          .catch(plainly);
      },
      async publish(build) {
        await writer
          .aliases()
          .upsert(alias, { collection_name: nameOf(build) })
          .catch(plainly);
        for (const { name } of await writer.collections().retrieve().catch(plainly)) {
          if (name !== nameOf(build) && /^(.*)_\d+$/.exec(name)?.[1] === alias) await drop(name);
        }
      },
    },
  };
}
