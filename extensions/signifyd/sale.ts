import { type Address, CVV_CODES, type PaymentToScore } from 'pawl/extension';

const addressOf = ({ line1, line2, city, state, postalCode, country }: Address) => ({
  streetAddress: line1,
  unit: line2,
  city,
  provinceCode: state,
  postalCode,
  countryCode: country,
});

function transactionOf({ orderId, payment, quote: { currency, billingAddress } }: PaymentToScore) {
  const { card, avs, cvv } = payment;
  const [year, month] = card?.expiry?.split('-').map(Number) ?? [];
  return {
    transactionId: payment.transactionId ?? orderId,
    gateway: payment.gateway,
    gatewayStatusCode: payment.isHeld ? 'PENDING' : 'SUCCESS',
    paymentMethod: 'CREDIT_CARD',
    amount: Number(payment.amount),
    currency,
    checkoutPaymentDetails: {
      accountHolderName: billingAddress?.name,
      cardBin: card?.bin,
      cardLast4: card?.last4,
      cardExpiryMonth: month,
      cardExpiryYear: year,
      billingAddress: billingAddress && addressOf(billingAddress),
    },
    verifications: { avsResponseCode: avs, cvvResponseCode: cvv && CVV_CODES[cvv] },
  };
}

export function saleOf(purchase: PaymentToScore) {
  const { orderId, quote, device, customer } = purchase;
  const { buyer, totals, shippingAddress } = quote;
  return {
    orderId,
    coverageRequests: ['FRAUD'],
    purchase: {
      createdAt: new Date().toISOString(),
      orderChannel: 'WEB',
      totalPrice: Number(totals.grandTotal),
      totalShippingCost: Number(totals.shippingTotal),
      currency: quote.currency,
      confirmationEmail: buyer.email,
      confirmationPhone: customer?.phone,
      products: quote.lines.map((line) => ({
        itemId: line.sku,
        itemName: line.name,
        itemPrice: Number(line.unitPrice),
        itemQuantity: line.quantity,
        itemIsDigital: !line.requiresShipping,
        itemCategory: line.categories[0],
      })),
      shipments: shippingAddress
        ? [
            {
              shipmentId: orderId,
              destination: { fullName: shippingAddress.name, address: addressOf(shippingAddress) },
            },
          ]
        : [],
    },
    device: device.ip && { clientIpAddress: device.ip, sessionId: device.sessionId },
    userAccount: customer && {
      username: buyer.email,
      email: buyer.email,
      phone: customer.phone,
      accountNumber: customer.id,
      createdDate: customer.createdAt.toISOString(),
    },
    transactions: [transactionOf(purchase)],
  };
}
