export const FLAGS = [
  'warn_only',
  'prevent_add_to_cart',
  'hide_prices',
  'hide_quantity',
  'hide_add_to_cart_button',
  'prevent_checkout',
  'exclude_from_search',
  'hide_from_storefront',
] as const;
export type Flag = (typeof FLAGS)[number];

export const PLACEMENTS = [
  'product_page',
  'cart_header',
  'cart_inline',
  'checkout',
  'above_shipping',
] as const;
export type Placement = (typeof PLACEMENTS)[number];
export type Messages = Partial<Record<Placement, string>>;

export interface Condition extends Record<string, unknown> {
  type: string;
  negate?: boolean;
}

export interface Rule {
  code: string;
  /** Lower numbers give their messages first. */
  priority: number;
  /** All must hold. */
  conditions: Condition[];
  enforce: Flag[];
  messages: Messages;
}

/** A rule whose conditions hold. `undecided` means that one of them could not be judged, and was taken to hold. */
export interface Match {
  rule: Rule;
  undecided: boolean;
}

export interface Decision {
  flags: ReadonlySet<Flag>;
  messages: Messages;
  /** In order of priority. */
  matches: Match[];
}

/** A warn-only rule restricts nothing, whatever else it lists. */
function restrictionsOf({ rule: { enforce }, undecided }: Match): Flag[] {
  if (enforce.includes('warn_only')) return [];
  const implied: Flag[] = enforce.includes('hide_from_storefront') ? ['exclude_from_search'] : [];
  return [...enforce, ...implied, ...(undecided ? (['prevent_checkout'] as const) : [])];
}

export const byPriority = (a: Rule, b: Rule): number => a.priority - b.priority || (a.code < b.code ? -1 : 1);

/** The most restrictive result. Each placement shows the first rule that has a message for it. */
export function decide(found: Match[]): Decision {
  const matches = found.toSorted((a, b) => byPriority(a.rule, b.rule));
  const flags = new Set(matches.flatMap(restrictionsOf));
  if (flags.size === 0 && matches.some(({ rule }) => rule.enforce.includes('warn_only')))
    flags.add('warn_only');
  const messages = matches.reduceRight<Messages>((later, { rule }) => ({ ...later, ...rule.messages }), {});
  return { flags, messages, matches };
}

/** The flags that keep each thing from happening. */
const BARRED_BY = {
  listing: ['hide_from_storefront'],
  search: ['exclude_from_search'],
  price: ['hide_prices', 'hide_from_storefront'],
  cart: ['prevent_add_to_cart', 'hide_from_storefront'],
  // A total would give a hidden price away, and lines given directly must not get round the cart.
  checkout: ['prevent_checkout', 'prevent_add_to_cart', 'hide_prices', 'hide_from_storefront'],
  staffOrder: ['prevent_checkout', 'prevent_add_to_cart'],
} satisfies Record<string, Flag[]>;
export type Touchpoint = keyof typeof BARRED_BY;

export const bars = (match: Match, touchpoint: Touchpoint): boolean =>
  restrictionsOf(match).some((flag) => (BARRED_BY[touchpoint] as Flag[]).includes(flag));

export const isBarred = ({ matches }: Decision, touchpoint: Touchpoint): boolean =>
  matches.some((match) => bars(match, touchpoint));
