import { countyKey, type Address } from '../../shared/addresses/address.js';
import { stateFault } from '../../shared/addresses/input.js';
import { findState } from '../../shared/addresses/regions.js';
import { refuse } from '../../shared/problems.js';
import type { Sql } from '../../shared/strategies/context.js';
import type { TaxCalculationStrategy, TaxRequest } from '../../shared/strategies/tax.js';
import { effectivePercents, ratesFor, type RateRules } from '../../shared/tax/rate-rules.js';
import { appliesAt, areasOf, jurisdictionOf, stackedTaxes } from '../../shared/tax/rates.js';

interface Rate extends RateRules {
  name: string;
  area: string;
}

/** An address that says too little to find its rates is refused, never left untaxed. */
async function ratesAt(sql: Sql, address: Address, field: TaxRequest['addressField']): Promise<Rate[]> {
  const { country, state, county } = address;
  const nearby = await sql<Rate>(
    `select name, percent, country, state, county, city, postal_code as "postalCode", tax_category as "taxCategory", area,
            standard_only as "standardOnly", taxes_shipping as "taxesShipping", compound, priority
     from tax_rate where country = ? and area in (?)
     order by state nulls first, postal_code nulls first, city nulls first, county nulls first, code`,
    [country, areasOf(address)],
  );
  if (nearby.some((rate) => rate.state) && !findState(country, state ?? '')) {
    refuse(
      'INVALID_INPUT',
      state ? stateFault(country, state) : 'Tax here depends on the state.',
      `${field}.state`,
    );
  }
  const rates = nearby.filter((rate) => appliesAt(rate, address));
  // A city or a postcode can lie in several counties, whose rates must not stack.
  const counties = new Set(rates.flatMap((rate) => (rate.county ? [countyKey(rate.county)] : [])));
  if (!county && (counties.size > 1 || rates.some((rate) => rate.area === 'county'))) {
    refuse('INVALID_INPUT', 'Tax here depends on the county.', `${field}.county`);
  }
  return rates;
}

/** Percentage rates from the store's own table. All that match the address stack, broadest first. */
export const basicTax: TaxCalculationStrategy = {
  name: 'basic',
  async calculate({ address, addressField, taxables }, { sql, channel }) {
    if (!address && (await sql('select 1 from tax_rate limit 1')).length > 0) {
      refuse('INVALID_INPUT', 'An address is needed to work out the tax.', addressField);
    }
    const rates = address ? await ratesAt(sql, address, addressField) : [];
    const included = channel.pricesIncludeTax;
    return taxables.map((taxable) => {
      const matching = ratesFor(taxable, rates);
      const taxes = stackedTaxes(taxable.amount, effectivePercents(matching), included);
      return matching.map((rate, index) => ({
        amount: taxes[index]!.toString(),
        rate: rate.percent,
        jurisdiction: jurisdictionOf(rate),
        description: rate.name,
        included,
      }));
    });
  },
};
