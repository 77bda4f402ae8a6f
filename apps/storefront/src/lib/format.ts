import type { MoneyFragment as Money } from '$graphql';

/** Fixed, so that the server and the browser write the same. */
const LOCALE = 'en-US';

/** Intl takes the decimal string as it is, so an amount is never a float. */
export const formatMoney = ({ amount, currency }: Money): string =>
  new Intl.NumberFormat(LOCALE, { style: 'currency', currency, maximumFractionDigits: 20 }).format(
    amount as `${number}`,
  );

function scaled({ amount }: Money): bigint {
  const [whole, fraction = ''] = amount.split('.');
  return BigInt(whole + fraction.padEnd(20, '0'));
}

export const compareMoney = (a: Money, b: Money): number => Math.sign(Number(scaled(a) - scaled(b)));

export const isZero = (money: Money): boolean => scaled(money) === 0n;

/** Stock that is not tracked never runs out. */
export const isSoldOut = ({ available }: { available: number | null }): boolean =>
  available !== null && available <= 0;

export const formatDate = (date: string): string =>
  new Date(date).toLocaleDateString(LOCALE, { dateStyle: 'medium', timeZone: 'UTC' });

export const formatDateTime = (date: string): string =>
  `${new Date(date).toLocaleString(LOCALE, { dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC' })} UTC`;

/** `AwaitingPayment`, `in_transit` or `PAUSED` as words. */
export function humanize(name: string): string {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString(LOCALE)} ${noun}${count === 1 ? '' : 's'}`;
