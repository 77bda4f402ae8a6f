import { type Address, CVV_CODES, type PaymentToScore, splitName } from 'pawl/extension';

const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' });

/** Riskified needs both parts. */
function namesOf(name: string) {
  const { first, last } = splitName(name);
  return { first_name: first ?? last, last_name: last };
}

const addressOf = ({ name, line1, line2, city, state, postalCode, country }: Address, phone?: string) => ({
  ...namesOf(name),
  address1: line1,
  address2: line2,
  city,
  province_code: state,
  zip: postalCode,
  country: COUNTRIES.of(country),
  country_code: country,
  phone,
});

export function orderOf({ orderId, quote, device, customer, payment }: PaymentToScore) {
  const { buyer, totals, billingAddress, shippingAddress, shipping } = quote;
  const { card, avs, cvv } = payment;
  const now = new Date().toISOString();
  return {
    id: orderId,
    email: buyer.email,
    created_at: now,
    updated_at: now,
    currency: quote.currency,
    gateway: payment.gateway,
    total_price: Number(totals.grandTotal),
    total_discounts: Number(totals.discountTotal),
    browser_ip: device.ip,
    source: device.ip ? 'web' : 'subscription',
    cart_token: device.sessionId,
    client_details: { user_agent: device.userAgent, accept_language: device.acceptLanguage },
    customer: {
      email: buyer.email,
      ...namesOf(customer?.name || ((billingAddress ?? shippingAddress)?.name ?? buyer.email!)),
      id: customer?.id,
      created_at: customer?.createdAt.toISOString(),
    },
    line_items: quote.lines.map((line) => ({
      title: line.name,
      price: Number(line.unitPrice),
      quantity: line.quantity,
      sku: line.sku,
      product_id: line.productId,
      category: line.categories[0],
    })),
    discount_codes: quote.promotions.map(({ code, coupon, amount }) => ({
      code: coupon ?? code,
      amount: Number(amount),
    })),
    shipping_lines: shipping ? [{ title: shipping.name, price: Number(totals.shippingTotal) }] : [],
    payment_details: [
      {
        credit_card_bin: card?.bin,
        credit_card_number: card?.last4 && `XXXX-XXXX-XXXX-${card.last4}`,
        credit_card_company: card?.brand,
        avs_result_code: avs,
        cvv_result_code: cvv && CVV_CODES[cvv],
      },
    ],
    billing_address: billingAddress && addressOf(billingAddress, customer?.phone),
    shipping_address: shippingAddress && addressOf(shippingAddress),
  };
}
