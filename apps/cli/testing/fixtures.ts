export const AUSTIN = {
  name: 'Receiving',
  line1: '500 Cellar Lane',
  city: 'Austin',
  state: 'TX',
  postalCode: '78701',
  country: 'US',
};

export const OWNER = { email: 'owner@store.example', password: 'the owner of the store' };

export const TEST_CARD = { code: 'test', name: 'Test card', gateway: 'test' };

/** Any other key goes on the product. */
export interface ProductOptions extends Record<string, unknown> {
  /** In the default warehouse, or by warehouse. */
  stock?: number | Record<string, number>;
  variant?: object;
}

/** A store file's product with one variant. */
export const product = (
  sku: string,
  price: string,
  { stock = 100, variant, ...fields }: ProductOptions = {},
) => ({
  slug: sku.toLowerCase(),
  name: sku,
  variants: [{ sku, price, stock, ...variant }],
  ...fields,
});
