import type { PriceListFieldsFragment } from '$graphql';
import { nameOf } from '$lib/customers/format';

export type PriceList = PriceListFieldsFragment;
export type Groups = Array<{ code: string; name: string }> | undefined;

export const priceListPath = (code: string) => `/price-lists/${encodeURIComponent(code)}`;

export const audienceOf = ({ group, account }: PriceList, groups: Groups): string =>
  account ? `Account ${account}` : `Group ${nameOf(groups, group)}`;
