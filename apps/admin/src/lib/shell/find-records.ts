import Building from '@lucide/svelte/icons/building';
import Package from '@lucide/svelte/icons/package';
import ShoppingCart from '@lucide/svelte/icons/shopping-cart';
import User from '@lucide/svelte/icons/user';
import { FindRecordsDocument } from '$graphql';
import { query } from '$lib/api';
import { accountPath, customerPath, orderPath, productPath } from '$lib/paths';
import { can } from '$lib/session';
import type { Icon } from '$lib/types';

export interface Destination {
  href: string;
  label: string;
  detail: string;
  icon: Icon;
}

export async function findRecords(text: string): Promise<Destination[]> {
  const { orders, products, accounts, customers } = await query(FindRecordsDocument, {
    search: text.replace(/^#/, ''),
    orders: can('orders.view'),
    products: can('catalog.view'),
    customers: can('customers.view'),
  });
  return [
    ...(orders?.orders ?? []).map(({ id, number, email }) => ({
      href: orderPath(id),
      label: `Order ${number}`,
      detail: email,
      icon: ShoppingCart,
    })),
    ...(products?.products ?? []).map(({ slug, name }) => ({
      href: productPath(slug),
      label: name,
      detail: 'Product',
      icon: Package,
    })),
    ...(accounts?.accounts ?? []).map(({ code, name }) => ({
      href: accountPath(code),
      label: name,
      detail: 'Account',
      icon: Building,
    })),
    ...(customers?.users ?? []).map(({ email, name }) => ({
      href: customerPath(email),
      label: name ?? email,
      detail: name ? email : 'Customer',
      icon: User,
    })),
  ];
}
