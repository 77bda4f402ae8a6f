import { postalCodeFault } from '../../../shared/addresses/input.js';
import { findCountry, findState } from '../../../shared/addresses/regions.js';
import { Decimal } from '../../../shared/money/money.js';
import { slugOf } from '../../../shared/store/catalog-input.js';
import type { Title } from '../csv/columns.js';
import type { Row } from '../csv/row.js';
import type { PlanContext } from '../importer.js';
import { fullZip, percentIn, type RateFormat } from './format.js';

const POSTCODE = ['ZIP/Postcode', 'Postcode / ZIP', 'Postcode'];
const MAX_PLACES = 1000;

/** Empty for "anywhere". */
function placesIn(row: Row, title: Title): string[] {
  const places = (row.text(title) ?? '').split(';').map((place) => place.trim());
  return places.includes('*') ? [] : places.filter(Boolean);
}

/** A rate names one whole postcode, so `902*` and `90210...90215` are spelled out. */
function spellOut(row: Row, country: string, postcode: string): string[] {
  if (!/\*|\.\.\.|…/.test(postcode)) return [postcode];
  const prefix = /^(\d{2,5})\*$/.exec(postcode)?.[1];
  const [from, to] = prefix
    ? [prefix.padEnd(5, '0'), prefix.padEnd(5, '9')]
    : (/^(\d{5})\s*(?:\.\.\.|…)\s*(\d{5})$/.exec(postcode)?.slice(1) ?? []);
  const length = Number(to) - Number(from) + 1;
  if (country !== 'US' || !(length > 0 && length <= MAX_PLACES))
    row.refuse(
      POSTCODE,
      `"${postcode}" cannot be matched. A pattern or a range must cover at most ${MAX_PLACES} US ZIP codes.`,
    );
  return Array.from({ length }, (_, offset) => String(Number(from) + offset).padStart(5, '0'));
}

function assertFewEnough(row: Row, places: number): void {
  if (places > 10 * MAX_PLACES)
    row.refuse(POSTCODE, `It names more than ${10 * MAX_PLACES} places. Split the row.`);
}

function postcodesOf(row: Row, country: string, context: PlanContext): string[] {
  const named: string[] = [];
  for (const pattern of new Set(placesIn(row, POSTCODE))) {
    for (const postcode of spellOut(row, country, pattern))
      named.push(country === 'US' ? fullZip(postcode, context) : postcode);
    assertFewEnough(row, named.length);
  }
  const faults = named.flatMap((postcode) => postalCodeFault(country, postcode) ?? []);
  if (faults.length > 0 && faults.length === named.length) row.refuse(POSTCODE, faults[0]!);
  for (const fault of faults)
    context.notes.warn(row.number, `${fault} No address can have it, so it is left out.`);
  return [...new Set(named.filter((postcode) => !postalCodeFault(country, postcode)))];
}

const orAnywhere = (places: string[]) => (places.length > 0 ? places : [null]);

export const wooCommerceRates: RateFormat = {
  name: 'WooCommerce',
  recognises: (columns) => columns.has('Country Code', 'Rate %'),
  rates(row, context) {
    const named =
      placesIn(row, 'Country Code')[0] ?? row.refuse('Country Code', 'A rate must name its country.');
    // In one spelling, since the rate's code is made from them.
    const country = findCountry(named) ?? named;
    const [region] = placesIn(row, 'State Code');
    const state = region ? (findState(country, region) ?? region) : null;
    const taxClass = slugOf(row.text('Tax Class') ?? 'standard');
    const rate = {
      name: row.text('Tax Name') ?? 'Tax',
      percent: new Decimal(percentIn(row, 'Rate %')).toString(),
      country,
      state,
      taxCategory: taxClass === 'standard' ? null : taxClass,
      standardOnly: taxClass === 'standard',
      taxesShipping: row.flag('Shipping') ?? false,
      compound: row.flag('Compound') ?? false,
      priority: row.integer('Priority') ?? 1,
    };
    const methods = context.settings.shippingMethods;
    if (rate.taxesShipping && (methods.length === 0 || methods.some(({ taxCategory }) => !taxCategory)))
      context.notes.warnOfFile(
        'Rates that tax shipping do so only for shipping methods with a taxCategory, such as "standard".',
      );

    const cities = orAnywhere([...new Set(placesIn(row, 'City'))]);
    const postcodes = orAnywhere(postcodesOf(row, country, context));
    assertFewEnough(row, cities.length * postcodes.length);
    return postcodes.flatMap((postalCode) =>
      cities.map((city) => {
        const code = [country, state, postalCode, city && slugOf(city), taxClass, rate.priority].filter(
          (part) => part !== null,
        );
        return { ...rate, code: code.join('-'), postalCode, city };
      }),
    );
  },
};
