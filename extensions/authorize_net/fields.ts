import { type Address, type Amount, Decimal, splitName } from 'pawl/extension';

export const wireAmount = (amount: Amount | Decimal): Amount => new Decimal(amount).toFixed(2);

export const tokenPayment = (token: string) => ({
  opaqueData: { dataDescriptor: 'COMMON.ACCEPT.INAPP.PAYMENT', dataValue: token },
});

/** Text that is too long fails the whole request, and so does a character that XML cannot carry. */
export function fit(text: string | undefined, maxLength: number): string | undefined {
  const cut = text
    ?.replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, maxLength);
  return cut?.replace(/\p{Surrogate}/gu, '').trimEnd() || undefined;
}

export function wireAddress(address: Address | undefined) {
  if (!address) return undefined;
  const { first, last } = splitName(address.name);
  return {
    firstName: fit(first, 50),
    lastName: fit(last, 50),
    address: fit(`${address.line1} ${address.line2 ?? ''}`, 60),
    city: fit(address.city, 40),
    state: fit(address.state, 40),
    zip: fit(address.postalCode, 20),
    country: fit(address.country, 60),
  };
}
