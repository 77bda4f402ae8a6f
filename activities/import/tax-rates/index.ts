import { TaxRate } from '../../../shared/db/entities/index.js';
import { parseInput } from '../../../shared/input/parse.js';
import { refuse } from '../../../shared/problems.js';
import { taxRateInput, type TaxRateChange } from '../../../shared/store/settings-input.js';
import { codeOf, saveTaxRates } from '../../tax/save-rates.js';
import { forEachInBatches } from '../batches.js';
import type { Row } from '../csv/row.js';
import type { Importer, Line } from '../importer.js';
import type { RateFormat } from './format.js';
import { pawlRates } from './pawl.js';
import { wooCommerceRates } from './woocommerce.js';
import { zipTable } from './zip-table.js';

export const taxRateImporter: Importer<RateFormat, TaxRateChange[]> = {
  formats: [wooCommerceRates, zipTable, pawlRates],
  expected:
    'Tax rates come as an export from WooCommerce or Pawl, or in the columns State, ZipCode and EstimatedCombinedRate.',
  tables: ['tax_rate'],
  async plan({ format, rows }, context) {
    const groups: Array<Array<Line<TaxRateChange[]>>> = [];
    const rowByCode = new Map<string, number>();
    function read(row: Row): void {
      row.assertShape();
      const rates = format.rates(row, context).map((rate) => parseInput(taxRateInput, rate));
      const byCode = new Map(rates.map((rate) => [codeOf(rate), rate]));
      const repeated = [...byCode.keys()].find((code) => rowByCode.has(code));
      if (repeated)
        refuse('INVALID_INPUT', `Row ${rowByCode.get(repeated)} already gives the rate "${repeated}".`);
      for (const code of byCode.keys()) rowByCode.set(code, row.number);
      groups.push([{ row: row.number, change: [...byCode.values()] }]);
    }
    await forEachInBatches(rows, (row) => context.notes.attempt(row.number, () => read(row)));
    return groups;
  },
  async save(context, changes) {
    const rates = changes.flat();
    const known = await context.tx.count(TaxRate, { code: rates.map(codeOf) });
    await saveTaxRates(context, rates);
    return rates.length - known;
  },
  count: (changes) => ({ products: 0, variants: 0, taxRates: changes.flat().length }),
};
