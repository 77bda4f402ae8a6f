import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify/sync';
import { Router, type RequestHandler } from 'express';
import { guardFormula } from '../../shared/import/cell-text.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { staffOnly } from '../route-access.js';
import { productSheet } from './product-sheet.js';
import type { Cell, Sheet } from './sheet.js';
import { taxRateSheet } from './tax-rate-sheet.js';

const textOf = (cell: Cell) => (cell instanceof Date ? cell.toISOString() : guardFormula(String(cell ?? '')));

async function* asCsv(pages: AsyncIterable<Cell[][]>) {
  // Without the mark, Excel takes UTF-8 for the local code page.
  yield '\ufeff';
  for await (const rows of pages) {
    // Some spreadsheets also split at a semicolon or a tab, which would start a new, unguarded cell.
    yield stringify(
      rows.map((cells) => cells.map(textOf)),
      { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ },
    );
  }
}

export function exportRoutes(engine: Engine): Router {
  const send =
    (name: string, sheet: Sheet): RequestHandler =>
    async (_request, response) => {
      response.attachment(name).set('cache-control', 'no-store');
      // A failure breaks the connection, so that half a file is never taken for a whole one.
      await pipeline(asCsv(sheet(engine.db)), response).catch((err: unknown) =>
        engine.logger.warn({ err }, 'An export was cut short'),
      );
    };
  return Router()
    .get('/products.csv', staffOnly(engine, ['catalog.view']), send('products.csv', productSheet))
    .get('/tax-rates.csv', staffOnly(engine, ['settings.view']), send('tax-rates.csv', taxRateSheet));
}
