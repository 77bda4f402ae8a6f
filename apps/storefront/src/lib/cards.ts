import type { SavedCardFragment } from '$graphql';
import { humanize } from './format';

export const cardName = ({ brand, last4 }: { brand: string | null; last4: string | null }): string =>
  `${humanize(brand ?? 'card')}${last4 ? ` ending in ${last4}` : ''}`;

/** The API gives YYYY-MM. */
export const cardExpiry = ({ expiry }: SavedCardFragment) =>
  expiry && `Expires ${expiry.slice(5)}/${expiry.slice(0, 4)}`;

interface Payment {
  method: string;
  savedCardId?: string | null;
}

/** A way to pay as one form value: the method's code, and then a saved card's id. */
export const paymentValue = ({ method, savedCardId }: Payment) =>
  savedCardId ? `${method} ${savedCardId}` : method;

export function paymentOf(value: string): Payment {
  const [method = '', savedCardId] = value.split(' ');
  return { method, savedCardId };
}

/** The default comes first. */
export const cardChoices = (cards: SavedCardFragment[]) =>
  cards
    .toSorted((one, other) => Number(other.isDefault) - Number(one.isDefault))
    .map((card) => ({
      value: paymentValue({ method: card.method, savedCardId: card.id }),
      label: cardName(card),
      expiry: cardExpiry(card),
    }));
