import type { AgeCheckFragment, CurrentCartQuery, ShopQuery } from '$graphql';

declare global {
  interface Window {
    AgeCheckerConfig?: object;
    AgeCheckerAPI?: { show(token?: string): void };
  }
  namespace App {
    interface Locals {
      shop: ShopQuery;
      /** Read it through `findCarts`. */
      carts?: Promise<CurrentCartQuery>;
      /** Set while the store-wide age gate keeps this visitor out. */
      ageGate?: NonNullable<ShopQuery['ageCheckerConfig']> & { check?: AgeCheckFragment };
    }
    /** Given by `pawl storefront` and `pawl dev`. Elsewhere, PAWL_URL and PAWL_CHANNEL say the same. */
    interface Platform {
      req?: { apiUrl?: string; channel?: string };
    }
  }
}
