import { ImportProductsDocument, ImportTaxRatesDocument, type ImportInput } from '$graphql';
import { mutate } from '$lib/api';

/** By the API's name for it. `noun` is what a row saves, and `count` the job's field that counts those. */
export const KINDS = {
  products: {
    title: 'Import',
    path: '/import',
    permission: 'catalog.edit',
    noun: 'variant',
    count: 'variants',
    start: (input: ImportInput) => mutate(ImportProductsDocument, { input }),
  },
  'tax-rates': {
    title: 'Import tax rates',
    path: '/settings/tax-rates/import',
    permission: 'settings.edit',
    noun: 'rate',
    count: 'taxRates',
    start: (input: ImportInput) => mutate(ImportTaxRatesDocument, { input }),
  },
} as const;

export type Kind = keyof typeof KINDS;

export const reportPath = (kind: Kind, jobId: string) => `${KINDS[kind].path}/${jobId}`;
