import type { CatalogAccess, CatalogVisibilityStrategy } from '../../shared/strategies/compliance.js';

/** Applies an account's own `catalog`. */
export const accountCatalog: CatalogVisibilityStrategy = {
  name: 'account_catalog',
  async accessOf({ account }, { sql }) {
    if (!account) return undefined;
    const [row] = await sql<{ catalog: CatalogAccess | null }>('select catalog from account where code = ?', [
      account,
    ]);
    return row?.catalog ?? undefined;
  },
};
