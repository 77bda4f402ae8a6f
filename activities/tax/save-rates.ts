import { postalCodeFault, stateFault } from '../../shared/addresses/input.js';
import { findState } from '../../shared/addresses/regions.js';
import { TaxRate } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { refuse, within } from '../../shared/problems.js';
import type { TaxRateChange } from '../../shared/store/settings-input.js';
import { areaOf } from '../../shared/tax/rates.js';
import { NamedTerms } from '../catalog/terms.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { assertDeleted } from '../deleted.js';
import { patched, required } from '../store/patch.js';

type RateRow = Pick<
  TaxRate,
  'code' | 'name' | 'percent' | 'country' | 'standardOnly' | 'taxesShipping' | 'compound'
> &
  Partial<TaxRate>;

export const codeOf = ({ code, name }: TaxRateChange) => code ?? name;

function changeRate(stored: TaxRate | undefined, change: TaxRateChange, terms: NamedTerms) {
  const base: RateRow = stored ?? {
    code: codeOf(change),
    name: change.name,
    percent: required(change.percent, 'percent'),
    country: required(change.country, 'country'),
    standardOnly: false,
    taxesShipping: true,
    compound: false,
  };
  const rate = patched(base, {
    ...change,
    taxCategory: change.taxCategory && terms.name('tax_category', change.taxCategory),
  });
  if (rate.standardOnly && rate.taxCategory)
    refuse('INVALID_INPUT', 'Is only for a rate with no tax category.', 'standardOnly');
  const { country, state, postalCode } = rate;
  const fault = postalCode && postalCodeFault(country, postalCode);
  if (fault) refuse('INVALID_INPUT', fault, 'postalCode');
  return {
    ...rate,
    state:
      state && (findState(country, state) ?? refuse('INVALID_INPUT', stateFault(country, state), 'state')),
    area: areaOf(rate),
  };
}

export async function saveTaxRates({ tx }: CommandContext, changes: TaxRateChange[]): Promise<void> {
  const stored = new Map(
    (await tx.find(TaxRate, { code: changes.map(codeOf) })).map((rate) => [rate.code, rate]),
  );
  const terms = new NamedTerms();
  const rates = [];
  for (const [index, change] of changes.entries()) {
    rates.push(await within(index, () => changeRate(stored.get(codeOf(change)), change, terms)));
  }
  await terms.create(tx);
  await saveRows(tx, TaxRate, rates);
}

export const deleteTaxRate: Handler<'deleteTaxRate'> = async ({ tx }, { code }) => {
  assertDeleted(await tx.nativeDelete(TaxRate, { code }), 'tax rate', code);
};
