import { PROBLEMS } from '../support/client.js';
import { linesOf } from '../support/shopping.js';

const CART = `id status email shippingMethod shippingAddress { city } expiresAt checkout { id status }
  lines { sku quantity total { amount } } subtotal { amount }`;
const RESULT = `{ cart { ${CART} } ${PROBLEMS} }`;

export const readCart = (client, id) => client.ask(`query ($id: ID!) { cart(id: $id) { ${CART} } }`, { id });

export const createCart = (client, quantities) =>
  client.ask(`mutation ($lines: [LineInput!]) { createCart(lines: $lines) ${RESULT} }`, {
    lines: quantities && linesOf(quantities),
  });

const changeLines = (mutation) => (client, cartId, quantities) =>
  client.ask(
    `mutation ($cartId: ID!, $lines: [LineInput!]!) { ${mutation}(cartId: $cartId, lines: $lines) ${RESULT} }`,
    { cartId, lines: linesOf(quantities) },
  );

export const addToCart = changeLines('addToCart');
export const setCartLines = changeLines('setCartLines');

export const setCartDetails = (client, cartId, details) =>
  client.ask(
    `mutation ($cartId: ID!, $email: String, $shippingAddress: AddressInput, $shippingMethod: String) {
      setCartDetails(cartId: $cartId, email: $email, shippingAddress: $shippingAddress, shippingMethod: $shippingMethod) ${RESULT}
    }`,
    { cartId, ...details },
  );
