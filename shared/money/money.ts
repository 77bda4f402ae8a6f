import currencyCodes from 'currency-codes';
import { Decimal as BaseDecimal } from 'decimal.js';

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

/** False where the amount has a fraction of the minor unit, such as 1.005 USD or 10.5 JPY. */
export const fitsCurrency = (amount: Amount, currency: string): boolean =>
  new Decimal(amount).decimalPlaces() <= minorDigits(currency);

/** An amount in a store's settings: in whichever currency the channel has, or one for each currency. */
export type AmountSetting = Amount | Record<string, Amount>;

export const amountIn = (setting: AmountSetting, currency: string): Amount | undefined =>
  typeof setting === 'string' ? setting : setting[currency];
