import {
  appliesAt,
  Decimal,
  jurisdictionOf,
  placeInput,
  refuse,
  type Address,
  type CalculatedTax,
  type PricedItem,
  type TaxCalculationStrategy,
  type TaxRequest,
} from 'pawl/extension';
import type { Config, ExciseRate } from './rates.js';

/** In millilitres or grams. The gallon is the US one. */
const MEASURES = {
  ml: ['volume_trait', '1'],
  litre: ['volume_trait', '1000'],
  gallon: ['volume_trait', '3785.411784'],
  gram: ['weight_trait', '1'],
  kilogram: ['weight_trait', '1000'],
  ounce: ['weight_trait', '28.349523125'],
  pound: ['weight_trait', '453.59237'],
} as const;

const fold = (text: string) => text.trim().toLowerCase();

const hasTraits = ({ traits }: ExciseRate, item: PricedItem): boolean =>
  Object.entries(traits).every(([key, wanted]) =>
    [wanted]
      .flat()
      .map(fold)
      .includes(fold(item.traits[key] ?? '')),
  );

/** Goods that a rate names and that lack its measure cannot be sold: that is never "no excise". */
function numberTrait({ sku, traits }: PricedItem, key: string, { name }: ExciseRate): Decimal {
  const value = traits[key]?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return new Decimal(value);
  return refuse(
    'TAX_UNAVAILABLE',
    `${name} cannot be worked out: ${sku} needs a number in its trait "${key}".`,
  );
}

const isInRanges = (rate: ExciseRate, item: PricedItem): boolean =>
  Object.entries(rate.ranges).every(([key, { above, up_to }]) => {
    const value = numberTrait(item, key, rate);
    return (above === undefined || value.gt(above)) && (up_to === undefined || value.lte(up_to));
  });

function exciseOn(rate: ExciseRate, item: PricedItem, lineAmount: string, config: Config): Decimal {
  if (rate.per === 'percent') {
    const divisor = config.included_in_prices ? new Decimal(rate.rate).plus(100) : 100;
    return new Decimal(lineAmount).times(rate.rate).div(divisor);
  }
  const perUnit = new Decimal(rate.rate)
    .times(item.quantity)
    .times(rate.times ? numberTrait(item, rate.times, rate) : 1);
  if (rate.per === 'unit') return perUnit;
  const [trait, size] = MEASURES[rate.per];
  return perUnit.times(numberTrait(item, config[trait], rate)).div(size);
}

const knownPlace = placeInput({});

const hasKnownState = ({ country, state }: Address): boolean =>
  state !== undefined && knownPlace.safeParse({ country, state }).success;

/** A city or a postcode can lie in several counties, whose rates must not stack. */
function dependsOnCounty(rates: ExciseRate[], address: Address): boolean {
  const local = rates.filter(({ county }) => county);
  const inFirstCounty = { ...address, county: local[0]?.county };
  return local.some((rate) => !(rate.city || rate.postalCode) || !appliesAt(rate, inFirstCounty));
}

function ratesAtDestination(rates: ExciseRate[], { address, addressField }: TaxRequest): ExciseRate[] {
  if (rates.length === 0) return [];
  if (!address) refuse('INVALID_INPUT', 'An address is needed to work out the excise.', addressField);
  const local = rates.filter((rate) => rate.country === address.country);
  if (local.some(({ state }) => state) && !hasKnownState(address))
    refuse('INVALID_INPUT', 'Excise here depends on the state.', `${addressField}.state`);
  const matching = local.filter((rate) => appliesAt(rate, address));
  if (!address.county && dependsOnCounty(matching, address))
    refuse('INVALID_INPUT', 'Excise here depends on the county.', `${addressField}.county`);
  return matching;
}

export const excise: TaxCalculationStrategy<Config> = {
  name: 'exciseiq',
  calculate(request, { config }) {
    const today = new Date().toISOString().slice(0, 10);
    const inForce = config.rates.filter(
      ({ starts_on = today, ends_before }) => starts_on <= today && !(ends_before && ends_before <= today),
    );
    return request.taxables.map(({ item, amount }): CalculatedTax[] => {
      if (!item) return [];
      const forGoods = inForce.filter((rate) => hasTraits(rate, item));
      return ratesAtDestination(forGoods, request)
        .filter((rate) => isInRanges(rate, item))
        .map((rate) => ({
          amount: exciseOn(rate, item, amount, config).toString(),
          rate: rate.rate,
          jurisdiction: jurisdictionOf(rate),
          description: rate.name,
          included: config.included_in_prices,
        }));
    });
  },
};
