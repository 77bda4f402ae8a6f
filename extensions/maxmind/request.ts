import { parsePhoneNumberFromString } from 'libphonenumber-js';
import {
  type Address,
  CVV_CODES,
  Decimal,
  type Device,
  type PaymentToScore,
  type PurchaseToScore,
  type Quote,
  type SignInToScore,
  splitName,
} from 'pawl/extension';
import { hashedEmail, md5 } from './email.js';

const MAX_BODY_BYTES = 20_000;
const PROCESSORS: Record<string, string> = { authorize_net: 'authorizenet', stripe: 'stripe' };

const line = (text: string | undefined, max = 255) =>
  text && [...text.replace(/\p{Cc}+/gu, ' ')].slice(0, max).join('');

const deviceOf = ({ ip, userAgent, acceptLanguage, sessionId }: Device) => ({
  ip_address: ip,
  user_agent: line(userAgent, 512),
  accept_language: line(acceptLanguage),
  session_id: line(sessionId),
});

function addressOf({ name, line1, line2, city, state, postalCode, country }: Address) {
  const { first, last } = splitName(name);
  return {
    first_name: line(first),
    last_name: line(last),
    address: line(line1),
    address_2: line(line2),
    city: line(city),
    // A state outside ISO 3166-2 is kept as it was typed, which MaxMind does not take.
    region: state && /^[A-Z\d]{1,4}$/.test(state) ? state : undefined,
    postal: line(postalCode),
    country,
  };
}

function phoneOf(number = '') {
  const phone = parsePhoneNumberFromString(number);
  return phone && { phone_number: phone.nationalNumber, phone_country_code: phone.countryCallingCode };
}

function deliverySpeed({ shipping }: Quote): string | undefined {
  const days = shipping?.transitDays;
  return days === undefined ? undefined : (['same_day', 'overnight', 'expedited'][days] ?? 'standard');
}

const paymentOf = ({ gateway, isHeld, card, avs, cvv, passed3dSecure }: PaymentToScore['payment']) => ({
  payment: {
    method: card && 'card',
    processor: PROCESSORS[gateway] ?? 'other',
    was_authorized: isHeld ? undefined : true,
  },
  credit_card: {
    issuer_id_number: card?.bin,
    last_digits: card?.last4,
    avs_result: avs?.length === 1 ? avs : undefined,
    cvv_result: cvv && CVV_CODES[cvv],
    was_3d_secure_successful: passed3dSecure,
  },
});

/** The dearest lines, for as long as they fit. */
function cartOf({ lines }: Quote, bytesLeft: number) {
  const worth = ({ unitPrice, quantity }: Quote['lines'][number]) => new Decimal(unitPrice).times(quantity);
  return lines
    .toSorted((one, other) => worth(other).comparedTo(worth(one)))
    .map(({ sku, categories, quantity, unitPrice }) => ({
      item_id: line(sku),
      category: line(categories[0]),
      quantity,
      price: Number(unitPrice),
    }))
    .filter((item) => (bytesLeft -= Buffer.byteLength(JSON.stringify(item)) + 1) >= 0);
}

export function purchaseRequest(purchase: PurchaseToScore | PaymentToScore, shop: string) {
  const { orderId, quote, device, customer } = purchase;
  const { buyer, billingAddress, shippingAddress, promotions } = quote;
  const phone = phoneOf(customer?.phone);
  const request = {
    device: deviceOf(device),
    event: { transaction_id: orderId, shop_id: shop, type: 'purchase' },
    account: customer && { user_id: customer.id, username_md5: md5(buyer.email!) },
    email: hashedEmail(buyer.email!),
    billing: (billingAddress ?? phone) && { ...(billingAddress && addressOf(billingAddress)), ...phone },
    shipping: shippingAddress && { ...addressOf(shippingAddress), delivery_speed: deliverySpeed(quote) },
    ...('payment' in purchase && paymentOf(purchase.payment)),
    order: {
      amount: Number(quote.totals.subtotal),
      currency: quote.currency,
      discount_code: line(promotions.flatMap(({ coupon }) => coupon ?? []).join()) || undefined,
    },
    shopping_cart: [],
  };
  const bytesLeft = MAX_BODY_BYTES - Buffer.byteLength(JSON.stringify(request));
  return { ...request, shopping_cart: cartOf(quote, bytesLeft) };
}

export const signInRequest = ({ email, device, user }: SignInToScore, shop: string) => ({
  device: deviceOf(device),
  event: { shop_id: shop, type: 'account_login' },
  account: { user_id: user?.id, username_md5: md5(email) },
  email: hashedEmail(email),
});
