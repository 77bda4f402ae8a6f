import type { ShopQuery } from '$graphql';

declare global {
  namespace App {
    interface Locals {
      shop: ShopQuery;
    }
    /** Given by `pawl storefront` and `pawl dev`. Elsewhere, PAWL_URL and PAWL_CHANNEL say the same. */
    interface Platform {
      req?: { apiUrl?: string; channel?: string };
    }
  }
}
