import type { Permission } from '../auth/permissions.js';

export const IMPORT_KINDS = ['products', 'tax-rates'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

export const IMPORT_PERMISSIONS: Record<ImportKind, Permission> = {
  products: 'catalog.edit',
  'tax-rates': 'settings.edit',
};

/** The mutation that starts each, which is also its name in the audit log. */
export const IMPORT_ACTIONS = { products: 'importProducts', 'tax-rates': 'importTaxRates' } as const;
