import { TaxRate } from '../../shared/db/entities/index.js';
import { PAGE_SIZE, termNames, type Sheet } from './sheet.js';

const COLUMNS: Record<string, Extract<keyof TaxRate, string>> = {
  Code: 'code',
  Name: 'name',
  Percent: 'percent',
  Country: 'country',
  State: 'state',
  County: 'county',
  City: 'city',
  'Postal code': 'postalCode',
  'Tax category': 'taxCategory',
  'Standard only': 'standardOnly',
  'Taxes shipping': 'taxesShipping',
  Compound: 'compound',
  Priority: 'priority',
};

export const taxRateSheet: Sheet = async function* (db) {
  const nameOf = await termNames(db);
  yield [Object.keys(COLUMNS)];
  for (let after = ''; ;) {
    const rates = await db.find(
      TaxRate,
      { code: { $gt: after } },
      { orderBy: { code: 'asc' }, limit: PAGE_SIZE },
    );
    if (rates.length === 0) return;
    yield rates
      .map((rate) => ({ ...rate, taxCategory: rate.taxCategory && nameOf('tax_category', rate.taxCategory) }))
      .map((rate) => Object.values(COLUMNS).map((key) => rate[key]));
    after = rates.at(-1)!.code;
  }
};
