import type { ProductDetailQuery } from '$graphql';

export type Product = NonNullable<ProductDetailQuery['product']>;
export type Variant = Product['variants'][number];
export type Choices = Omit<ProductDetailQuery, 'product'>;

export interface Trait {
  key: string;
  value: string;
}

export const traitRows = (traits: Trait[]): Trait[] => traits.map(({ key, value }) => ({ key, value }));

/** Only what differs, with null for a trait that is gone. */
export function traitChanges(before: Trait[], after: Trait[]): Record<string, string | null> {
  const wanted = new Map(after.map(({ key, value }) => [key.trim(), value]));
  const stored = new Map(before.map(({ key, value }) => [key, value]));
  const keys = [...new Set([...stored.keys(), ...wanted.keys()])];
  return Object.fromEntries(
    keys.filter((key) => wanted.get(key) !== stored.get(key)).map((key) => [key, wanted.get(key) ?? null]),
  );
}

export const repeatedKey = (traits: Trait[]): string | undefined =>
  traits.map(({ key }) => key.trim()).find((key, index, keys) => keys.indexOf(key) < index);
