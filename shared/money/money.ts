import currencyCodes from 'currency-codes';
import { Decimal as BaseDecimal } from 'decimal.js';
import { refuse } from '../problems.js';

/** Wide enough that no product of a price, a quantity and a rate is cut short before it is rounded. */
export const Decimal = BaseDecimal.clone({
  precision: 50,
  rounding: BaseDecimal.ROUND_HALF_UP,
  toExpNeg: -50,
  toExpPos: 50,
});
export type Decimal = BaseDecimal;

/** A decimal number as text, in major units: the form that money takes in rows, payloads and the API. */
export type Amount = string;

export interface Money {
  amount: Amount;
  currency: string;
}

const MINOR_DIGITS = new Map(currencyCodes.data.map(({ code, digits }) => [code, digits]));

export const isCurrency = (code: string): boolean => MINOR_DIGITS.has(code);

export function minorDigits(currency: string): number {
  const digits = MINOR_DIGITS.get(currency);
  if (digits === undefined) throw new RangeError(`Unknown currency ${currency}`);
  return digits;
}

/** The one rounding: half-up, to exactly the currency's minor digits. */
export const toAmount = (value: Decimal | Amount, currency: string): Amount =>
  new Decimal(value).toFixed(minorDigits(currency));

export const money = (value: Decimal | Amount, currency: string): Money => ({
  amount: toAmount(value, currency),
  currency,
});

export const sum = (values: ReadonlyArray<Decimal | Amount>): Decimal =>
  values.reduce<Decimal>((total, value) => total.plus(value), new Decimal(0));

/** An amount that someone gave. One with a fraction of the minor unit, such as 10.5 JPY, is refused rather than rounded. */
export function exactAmount(amount: Amount, currency: string, field: string): Amount {
  const digits = minorDigits(currency);
  if (new Decimal(amount).decimalPlaces() <= digits) return toAmount(amount, currency);
  return refuse('INVALID_INPUT', `${amount} has more decimals than ${currency}, which has ${digits}.`, field);
}

/** An amount of money to move: above zero, and at most `limit`. */
export function amountToMove(amount: Amount, currency: string, limit?: Decimal): Amount {
  const exact = exactAmount(amount, currency, 'amount');
  if (new Decimal(exact).isZero()) refuse('INVALID_INPUT', 'Must be more than zero.', 'amount');
  if (limit?.lt(exact))
    refuse('INVALID_INPUT', `Must be at most ${toAmount(limit, currency)} ${currency}.`, 'amount');
  return exact;
}

/** An amount in a store's settings: in whichever currency the channel has, or one for each currency. */
export type AmountSetting = Amount | Record<string, Amount>;

export const amountIn = (setting: AmountSetting, currency: string): Amount | undefined =>
  typeof setting === 'string' ? setting : setting[currency];
