export const AUSTIN = {
  name: 'Receiving',
  line1: '500 Cellar Lane',
  city: 'Austin',
  state: 'TX',
  postalCode: '78701',
  country: 'US',
};

export const TEST_CARD = { code: 'test', name: 'Test card', gateway: 'test' };

/** A product with one variant. */
export const product = (sku, price, { stock = 100, variant, ...fields } = {}) => ({
  slug: sku.toLowerCase(),
  name: sku,
  variants: [{ sku, price, stock, ...variant }],
  ...fields,
});
