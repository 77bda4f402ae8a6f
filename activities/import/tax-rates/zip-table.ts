import { findState } from '../../../shared/addresses/regions.js';
import { postalKey } from '../../../shared/addresses/address.js';
import { postalCodeFault } from '../../../shared/addresses/input.js';
import { Decimal, sum } from '../../../shared/money/money.js';
import type { Row } from '../csv/row.js';
import { fullZip, percentIn, type RateFormat } from './format.js';

const ZIP = ['ZipCode', 'ZIP'];
const COMBINED = ['EstimatedCombinedRate', 'CombinedRate'];
const PARTS = ['State', 'County', 'City', 'Special'].map((part) => [`Estimated${part}Rate`, `${part}Rate`]);

function percentOf(row: Row, title: string[]): Decimal {
  const rate = new Decimal(percentIn(row, title));
  if (row.text(title)!.endsWith('%')) return rate;
  if (rate.gte(1)) row.refuse(title, `Must be a fraction, such as 0.07 for 7%, and is ${rate.toString()}.`);
  return rate.times(100);
}

/** One rate for each ZIP code, with no category. The region is only its name, since it may be a city or a county. */
export const zipTable: RateFormat = {
  name: 'ZIP table',
  recognises: (columns) => columns.has('State', ZIP, COMBINED),
  rates(row, context) {
    const state = row.text('State') ?? row.missing('State');
    const zip = fullZip(row.text(ZIP) ?? row.missing(ZIP), context);
    const fault = postalCodeFault('US', zip);
    if (fault) row.refuse(ZIP, fault);
    const percent = percentOf(row, COMBINED);
    if (PARTS.every((part) => row.text(part)) && !sum(PARTS.map((part) => percentOf(row, part))).eq(percent))
      context.notes.warn(
        row.number,
        `Its parts do not add up to the combined ${percent.toString()}%, which is used.`,
      );
    const postalCode = postalKey('US', zip);
    return [
      {
        code: `US-${findState('US', state) ?? state}-${postalCode}`,
        name: row.text('TaxRegionName') ?? 'Sales tax',
        percent: percent.toString(),
        country: 'US',
        state,
        postalCode,
      },
    ];
  },
};
