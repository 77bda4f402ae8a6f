// What a buyer does in the storefront, for more than one test.
import { AUSTIN } from '../support/fixtures.js';
import { visit } from './kit.js';

export const press = (page, name) => page.getByRole('button', { name }).click();
export const follow = (page, name) => page.getByRole('link', { name }).click();
export const sees = (page, text) => page.locator('main').getByText(text).first().waitFor();
export const heading = (page, name) => page.getByRole('heading', { name }).waitFor();

export async function addToCart(page, slug, quantity = 1) {
  await visit(page, `/products/${slug}`);
  await page.getByLabel('Quantity').fill(`${quantity}`);
  await press(page, 'Add to cart');
  await sees(page, 'Added to your cart.');
}

export async function fillAddress(page, changes = {}) {
  const { name, line1, city, state, postalCode } = { ...AUSTIN, ...changes };
  const values = {
    'Full name': name,
    'Street address': line1,
    City: city,
    'State or province': state,
    'Postal code': postalCode,
  };
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label).first().fill(value);
}

/** From a guest's filled cart to the payment page. */
export async function reachPayment(page, { email = 'guest@example.com', ...address } = {}) {
  await visit(page, '/checkout');
  await page.getByLabel('Email').fill(email);
  await fillAddress(page, address);
  await press(page, 'Continue to payment');
  await heading(page, 'Delivery');
}
