import { findCountry } from '../../../shared/addresses/regions.js';
import { fullZip, percentIn, type RateFormat } from './format.js';

/** Pawl's own export, and any sheet with some of its columns. */
export const pawlRates: RateFormat = {
  name: 'Pawl',
  recognises: (columns) => columns.has('Name', 'Percent', 'Country'),
  rates(row, context) {
    const country = row.text('Country') ?? row.missing('Country');
    const postalCode = row.text('Postal code');
    return [
      {
        code: row.text('Code'),
        name: row.text('Name') ?? row.missing('Name'),
        percent: percentIn(row, 'Percent'),
        country,
        state: row.text('State'),
        county: row.text('County'),
        city: row.text('City'),
        postalCode: postalCode && findCountry(country) === 'US' ? fullZip(postalCode, context) : postalCode,
        taxCategory: row.text('Tax category'),
        standardOnly: row.flag('Standard only'),
        taxesShipping: row.flag('Taxes shipping'),
        compound: row.flag('Compound'),
        priority: row.integer('Priority'),
      },
    ];
  },
};
