export interface Money {
  amount: string;
  currency: string;
}

/** One amount for every currency, or one for each. */
export type AmountSetting = string | Record<string, string>;

type Moment = string | Date | null | undefined;

/** Stands for a value that is missing. */
export const NONE = '—';

export const isMoney = (value: unknown): value is Money =>
  typeof value === 'object' && value !== null && 'amount' in value && 'currency' in value;

const moneyFormats = new Map<string, Intl.NumberFormat>();

/** The amount is formatted as the string that it is, with every decimal that it has. */
export function formatMoney(money: Money | null | undefined): string {
  if (!money) return NONE;
  const { amount, currency } = money;
  if (!moneyFormats.has(currency))
    moneyFormats.set(
      currency,
      new Intl.NumberFormat(undefined, { style: 'currency', currency, maximumFractionDigits: 20 }),
    );
  return moneyFormats.get(currency)!.format(amount as `${number}`);
}

export const formatAmounts = (setting: AmountSetting): string =>
  typeof setting === 'string'
    ? setting
    : Object.entries(setting)
        .map(([currency, amount]) => formatMoney({ amount, currency }))
        .join(' or ');

export const isZero = ({ amount }: Pick<Money, 'amount'>): boolean => !/[1-9]/.test(amount);

export const formatNumber = (value: number | null | undefined): string => value?.toLocaleString() ?? NONE;

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const DATE_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** A bare day is taken as local, or it would show as the day before in the Americas. */
export const toDate = (moment: string | Date): Date =>
  new Date(typeof moment === 'string' && /^\d{4}-\d\d-\d\d$/.test(moment) ? `${moment}T00:00` : moment);

export const formatDate = (moment: Moment): string => (moment ? DATE.format(toDate(moment)) : NONE);
export const formatDateTime = (moment: Moment): string => (moment ? DATE_TIME.format(toDate(moment)) : NONE);

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `PAYMENT_FAILED`, `paymentFailed` and `payment_failed` all give "Payment failed". */
export function humanize(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[_.-]+/g, ' ')
    .toLowerCase()
    .replace(/\b(?:(?:id|sku|url)(?=s?\b)|(?:api|ip|po|sms|csv|avs|cvv)\b)/g, (word) => word.toUpperCase());
  return capitalize(words);
}

export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;
