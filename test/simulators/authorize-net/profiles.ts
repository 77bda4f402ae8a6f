import { type Account, type Card, CARD_TYPES, type Fields, type Profile } from './account.js';
import { ApiError, messages } from './replies.js';
import { isTrue } from './schema.js';

const TOKEN_LIFE_MS = 15 * 60 * 1000;

export interface TokenPayment {
  opaqueData: { dataValue: string };
}

interface NewProfile extends Pick<Profile, 'merchantCustomerId' | 'description' | 'email'> {
  paymentProfiles?: Array<{ billTo?: Fields; payment: TokenPayment }>;
}

/** A token is gone after one request, even one that fails. */
export function spendToken(account: Account, { opaqueData: { dataValue } }: TokenPayment): Card {
  const token = account.tokens.get(dataValue);
  account.tokens.delete(dataValue);
  if (!token) throw new ApiError('E00114', undefined, { transactionResponse: {} });
  if (Date.now() - token.issuedAt > TOKEN_LIFE_MS) throw new ApiError('E00115');
  return token.card;
}

export function profileById(account: Account, id: string | undefined): Profile {
  const profile = account.profiles.find(({ customerProfileId }) => customerProfileId === id);
  if (!profile) throw new ApiError('E00040');
  return profile;
}

export const maskedCard = (card: Card, showExpiry = false) => ({
  cardNumber: `XXXX${card.last4}`,
  expirationDate: showExpiry ? card.expiry : 'XXXX',
  cardType: CARD_TYPES[card.brand],
});

export function createProfile(account: Account, { profile }: { profile: NewProfile }) {
  const { paymentProfiles: newCards = [], ...customer } = profile;
  if (Object.keys(customer).length === 0) throw new ApiError('E00014');
  const paymentProfiles = newCards.map(({ billTo, payment }) => ({
    customerPaymentProfileId: account.newId(),
    cardId: spendToken(account, payment).id,
    billTo,
  }));

  const twin = account.profiles.find(
    ({ merchantCustomerId, description }) =>
      merchantCustomerId === customer.merchantCustomerId && description === customer.description,
  );
  if (twin)
    throw new ApiError('E00039', `A duplicate record with ID ${twin.customerProfileId} already exists.`);

  const customerProfileId = account.newId();
  account.profiles.push({ customerProfileId, ...customer, paymentProfiles });
  return {
    customerProfileId,
    customerPaymentProfileIdList: paymentProfiles.map((card) => card.customerPaymentProfileId),
    ...messages('I00001'),
  };
}

export function getProfile(account: Account, request: Partial<Fields>) {
  const key = request.customerProfileId ? 'customerProfileId' : 'merchantCustomerId';
  if (!request[key]) throw new ApiError('E00014');
  const profile = account.profiles.find((candidate) => candidate[key] === request[key]);
  if (!profile) throw new ApiError('E00040');

  const paymentProfiles = profile.paymentProfiles.map((card) => ({
    customerPaymentProfileId: card.customerPaymentProfileId,
    payment: { creditCard: maskedCard(account.cardOf(card), isTrue(request.unmaskExpirationDate)) },
    billTo: card.billTo,
  }));
  return { profile: { ...profile, paymentProfiles }, ...messages('I00001') };
}

export function deleteProfile(account: Account, { customerProfileId }: { customerProfileId: string }) {
  account.profiles.splice(account.profiles.indexOf(profileById(account, customerProfileId)), 1);
  return messages('I00001');
}
