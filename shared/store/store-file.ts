import { z } from 'zod';
import type { Permission } from '../auth/permissions.js';
import { menuInput, pageInput, quickLinkInput } from '../content/input.js';
import { optional, uniqueList } from '../input/fields.js';
import { templateInput } from '../notifications/input.js';
import { webhookInput } from '../webhooks/input.js';
import { attributeInput, productsInput, termInput, traitInput } from './catalog-input.js';
import { commissionRatesInput, salesRepInput } from './commission-input.js';
import { complianceRuleInput } from './compliance-input.js';
import { accountInput, customerGroupInput, customerInput, roleInput, staffInput } from './people-input.js';
import { feeInput, priceListInput, promotionInput } from './pricing-input.js';
import {
  channelInput,
  paymentMethodInput,
  shippingMethodInput,
  shippingProviderInput,
  taxRateInput,
  warehouseInput,
} from './settings-input.js';

const listBy = <Key extends string, T extends z.ZodType<Record<Key, string>>>(key: Key, entry: T) =>
  optional(uniqueList(entry, key, (value) => value[key]));

/** The sections are applied in this order, so each can refer to those above it. */
export const storeFile = z.strictObject({
  roles: listBy('code', roleInput),
  channels: listBy('code', channelInput),
  warehouses: listBy('code', warehouseInput),
  shippingProviders: listBy('code', shippingProviderInput),
  shippingMethods: listBy('code', shippingMethodInput),
  paymentMethods: listBy('code', paymentMethodInput),
  webhooks: listBy('code', webhookInput),
  staff: listBy('email', staffInput),
  salesReps: listBy('code', salesRepInput),
  customerGroups: listBy('code', customerGroupInput),
  customers: listBy('email', customerInput),
  accounts: listBy('code', accountInput),
  categories: listBy('slug', termInput),
  collections: listBy('slug', termInput),
  brands: listBy('slug', termInput),
  traits: listBy('slug', traitInput),
  attributes: listBy('key', attributeInput),
  taxRates: optional(uniqueList(taxRateInput, 'name', (rate) => rate.code ?? rate.name)),
  products: optional(productsInput),
  priceLists: listBy('code', priceListInput),
  promotions: listBy('code', promotionInput),
  fees: listBy('code', feeInput),
  notificationTemplates: listBy('code', templateInput),
  complianceRules: listBy('code', complianceRuleInput),
  commissionRates: optional(commissionRatesInput),
  tags: listBy('slug', termInput),
  pages: listBy('slug', pageInput),
  menus: listBy('code', menuInput),
  quickLinks: listBy('code', quickLinkInput),
});

export type StoreFile = z.output<typeof storeFile>;
export type Section = keyof StoreFile;
export const SECTIONS = Object.keys(storeFile.shape) as Section[];

export const SECTION_PERMISSIONS: Record<Section, Permission> = {
  channels: 'settings.edit',
  warehouses: 'settings.edit',
  shippingProviders: 'settings.edit',
  shippingMethods: 'settings.edit',
  paymentMethods: 'settings.edit',
  webhooks: 'webhooks.manage',
  roles: 'staff.manage',
  staff: 'staff.manage',
  salesReps: 'commissions.edit',
  commissionRates: 'commissions.edit',
  customers: 'customers.edit',
  customerGroups: 'customers.edit',
  accounts: 'customers.edit',
  categories: 'catalog.edit',
  collections: 'catalog.edit',
  brands: 'catalog.edit',
  traits: 'catalog.edit',
  attributes: 'catalog.edit',
  taxRates: 'settings.edit',
  products: 'catalog.edit',
  priceLists: 'pricing.edit',
  promotions: 'pricing.edit',
  fees: 'settings.edit',
  notificationTemplates: 'settings.edit',
  complianceRules: 'compliance.edit',
  tags: 'content.edit',
  pages: 'content.edit',
  menus: 'content.edit',
  quickLinks: 'catalog.edit',
};
