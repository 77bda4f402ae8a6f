// What a buyer does in the storefront, for more than one test.
import assert from 'node:assert/strict';
import { AUSTIN } from '../support/fixtures.js';
import { linesOf } from '../support/shopping.js';
import { visit } from './kit.js';

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
export const sees = (page, text) => page.locator('main').getByText(text).first().waitFor();
export const heading = (page, name) => page.getByRole('heading', { name }).waitFor();

/** Takes values by their fields' labels. */
export async function fill(page, values) {
  for (const [label, value] of Object.entries(values))
    await page.getByLabel(label, { exact: true }).first().fill(value);
}

export function fillAddress(page, changes = {}) {
  const { name, line1, city, county, state, postalCode } = { ...AUSTIN, ...changes };
  return fill(page, {
    'Full name': name,
    'Street address': line1,
    City: city,
    ...(county && { 'County (optional)': county }),
    'State or province': state,
    'Postal code': postalCode,
  });
}

/** From a guest's checkout form to the payment page. */
export async function reachPayment(page, { email = 'guest@example.com', ...address } = {}) {
  await fill(page, { Email: email });
  await fillAddress(page, address);
  await press(page, 'Continue to payment');
  await heading(page, 'Delivery');
}

const setCookie = (page, name, value) =>
  page.context().addCookies([{ name, value, domain: '127.0.0.1', path: '/', httpOnly: true }]);

/** Signs the browser in as this client of the API. */
export const actAs = (page, { token }) => setCookie(page, 'shop_token', token);

/** Makes a cart through the API, for a test of what comes after. */
export async function giveCart(page, client, quantities) {
  const { cart } = await client.ask(
    'mutation ($lines: [LineInput!]) { createCart(lines: $lines) { cart { id } } }',
    { lines: linesOf(quantities) },
  );
  await setCookie(page, 'shop_cart', cart.id);
  return cart.id;
}

/** Opens the payment page of a guest who has one MUG in their cart, and has given an address. */
export async function openPayment(page, guest, { email = 'guest@example.com', ...address } = {}) {
  const { problems } = await guest.ask(
    `mutation ($id: ID!, $email: String, $address: AddressInput) {
      setCartDetails(cartId: $id, email: $email, shippingAddress: $address, shippingMethod: "ground") { problems { message } }
    }`,
    { id: await giveCart(page, guest, { MUG: 1 }), email, address: { ...AUSTIN, ...address } },
  );
  assert.deepEqual(problems, []);
  await visit(page, '/checkout/payment');
}
