// The `search` of a SearchPicker or a TagsField.
import { PickAccountsDocument, PickCustomersDocument, PickProductsDocument } from '$graphql';
import { query } from './api';
import { can } from './session';
import type { Option } from './types';

const MOST_VARIANTS = 30;

/** `onSale` keeps to what can be ordered in this channel. */
async function findProducts(search: string, onSale = false) {
  const seesAll = can('catalog.view');
  const variables = { search, all: seesAll && !onSale, restricted: !seesAll };
  return (await query(PickProductsDocument, variables)).products.products;
}

/** Gives slugs. */
export const searchProducts = async (search: string): Promise<Option[]> =>
  (await findProducts(search)).map(({ slug, name }) => ({ value: slug, label: name, detail: slug }));

/** Gives SKUs, first those that start with the text. */
export async function searchVariants(search: string, { onSale = false } = {}): Promise<Option[]> {
  const starts = ({ value }: Option) => Number(value.toLowerCase().startsWith(search.toLowerCase()));
  return (await findProducts(search, onSale))
    .flatMap((product) =>
      product.variants.map(({ sku, name }) => ({
        value: sku,
        label: name ? `${product.name}, ${name}` : product.name,
        detail: sku,
      })),
    )
    .sort((one, other) => starts(other) - starts(one))
    .slice(0, MOST_VARIANTS);
}

/** Gives codes. */
export async function searchAccounts(search: string): Promise<Option[]> {
  const { accounts } = await query(PickAccountsDocument, { search });
  return accounts.accounts.map(({ code, name }) => ({ value: code, label: name, detail: code }));
}

/** Gives email addresses. */
export async function searchCustomers(search: string): Promise<Array<Option & { account: string | null }>> {
  const { customers } = await query(PickCustomersDocument, { search });
  return customers.users.map(({ email, name, account }) => ({
    value: email,
    label: name ?? email,
    detail: name ? email : undefined,
    account,
  }));
}
