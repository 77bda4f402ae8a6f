// Each card has a customer profile to itself. The reference then finds the card after a lost reply, and
// neither the limit of ten cards a customer nor the gateway's matching of equal cards comes into play.
import type { CardHandle, CardToKeep, KeptCard } from 'pawl/extension';
import { ask, isRefusal, read, send } from './client.js';
import { ALREADY_DELETED, DUPLICATE_RECORD, RECORD_NOT_FOUND, TURNED_AWAY, UNUSABLE_TOKEN } from './codes.js';
import type { Context } from './config.js';
import { fit, tokenPayment, wireAddress } from './fields.js';
import { newProfileReply, type Profile, profileReply } from './replies.js';
import { cardOf, rejected, unusableToken } from './results.js';

export async function keepCard(card: CardToKeep, context: Context): Promise<KeptCard> {
  const { reference, token } = card;
  const fields = {
    profile: {
      merchantCustomerId: reference,
      email: fit(card.email, 255),
      paymentProfiles: [{ billTo: wireAddress(card.billingAddress), payment: tokenPayment(token) }],
    },
    // Live validation would make a transaction that no attempt accounts for.
    validationMode: 'none',
  };
  const { reply, refusal } = await send({ name: 'createCustomerProfileRequest', fields, token }, context);
  if (!refusal) {
    const { customerProfileId } = read(newProfileReply, reply);
    return keptCardOf(await profileOf({ customerProfileId }, context));
  }

  const isTokenUnusable = UNUSABLE_TOKEN.has(refusal.code);
  if (isTokenUnusable || refusal.code === DUPLICATE_RECORD) {
    const earlier = await findProfile(reference, context);
    if (earlier) return keptCardOf(earlier);
  }
  if (isTokenUnusable) return unusableToken();
  if (TURNED_AWAY.has(refusal.code)) return rejected(refusal.message);
  throw refusal;
}

export async function deleteCard(
  { reference, handle }: { reference: string; handle?: CardHandle },
  context: Context,
): Promise<void> {
  const customerProfileId =
    handle?.customerProfileId ?? (await findProfile(reference, context))?.customerProfileId;
  if (!customerProfileId) return;
  const call = { name: 'deleteCustomerProfileRequest', fields: { customerProfileId } };
  const { refusal } = await send(call, context);
  if (refusal && refusal.code !== RECORD_NOT_FOUND && refusal.code !== ALREADY_DELETED) throw refusal;
}

async function profileOf(key: Record<string, string>, context: Context): Promise<Profile> {
  const call = { name: 'getCustomerProfileRequest', fields: { ...key, unmaskExpirationDate: true } };
  return (await ask(call, profileReply, context)).profile;
}

async function findProfile(reference: string, context: Context): Promise<Profile | undefined> {
  try {
    return await profileOf({ merchantCustomerId: reference }, context);
  } catch (error) {
    if (isRefusal(error, RECORD_NOT_FOUND)) return undefined;
    throw error;
  }
}

function keptCardOf({ customerProfileId, paymentProfiles: [card] }: Profile): KeptCard {
  if (!card) return rejected(`Customer profile ${customerProfileId} at Authorize.net holds no card`);
  return {
    status: 'approved',
    handle: { customerProfileId, paymentProfileId: card.customerPaymentProfileId },
    card: cardOf(card.payment.creditCard),
  };
}
