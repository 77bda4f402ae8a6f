import type { z } from 'zod';
import type { Buyer } from '../checkout/types.js';
import type { Amount } from '../money/money.js';
import type { Settings, Strategy, StrategyContext } from './context.js';

/** A product as rules see it. It is judged whole, so one variant's traits or price count for all of them. */
export interface ProductFacts {
  id: string;
  slug: string;
  brand?: string;
  categories: string[];
  collections: string[];
  /** For each variant on sale: the product's traits with its own laid over them. */
  traitSets: Array<Record<string, string>>;
  /** The variants' base prices, by currency. */
  prices: Record<string, Amount[]>;
}

/** Who is looking or buying, and from where. */
export interface Viewer extends Pick<Buyer, 'customerId' | 'account' | 'group'> {
  /** The shipping address where there is one, and otherwise what the request says. */
  place?: { country: string; state?: string };
}

/**
 * A type of condition for compliance rules; `name` is the `type` that a rule gives. It has one of the two methods.
 * Where its extension is off or it fails, the rule counts as matched and also prevents checkout.
 */
export interface ComplianceConditionStrategy<Config = Settings, Parameters = Settings> extends Strategy {
  /** The condition's own keys. */
  parameters?: z.ZodObject & z.ZodType<Parameters>;
  /** Its answers are cached, so it must depend on its arguments alone. */
  matchesProduct?(parameters: Parameters, product: ProductFacts): boolean;
  /** Asked once for a request, also in the API, so it must be quick and only read. */
  matchesViewer?(
    parameters: Parameters,
    viewer: Viewer,
    context: StrategyContext<Config>,
  ): boolean | Promise<boolean>;
}

/** Whatever any of the lists names. */
export interface ProductSet {
  products?: string[];
  categories?: string[];
  collections?: string[];
  brands?: string[];
}

export interface CatalogAccess {
  only?: ProductSet;
  except?: ProductSet;
}

/**
 * Narrows the catalogue for a buyer. All run, and a product must pass each; to the buyer the rest does not exist.
 * It is asked once for a request, also in the API, so it must be quick and only read. One that fails hides everything.
 */
export interface CatalogVisibilityStrategy<Config = Settings> extends Strategy {
  accessOf(
    viewer: Viewer,
    context: StrategyContext<Config>,
  ): CatalogAccess | undefined | Promise<CatalogAccess | undefined>;
}
