import { raiseSettingsVersion } from '../../shared/db/store-settings.js';
import { within } from '../../shared/problems.js';
import { SECTIONS, type Section, type StoreFile } from '../../shared/store/store-file.js';
import { saveAccount, saveCustomerGroup } from '../accounts/save-accounts.js';
import { saveRole } from '../auth/roles.js';
import { saveCustomer, saveStaff } from '../auth/save-users.js';
import { saveAttribute } from '../catalog/attributes.js';
import { saveProducts } from '../catalog/save-products.js';
import { saveTerms } from '../catalog/terms.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { saveCommissionRate, saveSalesRep } from '../commissions/save-reps.js';
import { saveComplianceRule } from '../compliance/save-rules.js';
import { saveMenu } from '../content/menus.js';
import { savePage } from '../content/pages.js';
import { saveQuickLink } from '../content/quick-links.js';
import { saveFee } from '../fees/save-fee.js';
import { saveTemplate } from '../notifications/commands.js';
import { savePriceList } from '../pricing/save-price-lists.js';
import { savePromotion } from '../promotions/save-promotion.js';
import { saveTaxRates } from '../tax/save-rates.js';
import { saveWebhook } from '../webhooks/commands.js';
import { saveChannel, saveWarehouse } from './save-channels.js';
import { savePaymentMethod, saveShippingMethod, saveShippingProvider } from './save-methods.js';

type Saver<Changes> = (context: CommandContext, changes: Changes) => Promise<void>;

/** For the small sections. Those that run to thousands of entries are saved in bulk. */
const oneByOne =
  <Change>(save: Saver<Change>): Saver<Change[]> =>
  async (context, changes) => {
    for (const [index, change] of changes.entries()) await within(index, () => save(context, change));
  };

const SAVERS: { [Name in Section]: Saver<NonNullable<StoreFile[Name]>> } = {
  channels: oneByOne(saveChannel),
  warehouses: oneByOne(saveWarehouse),
  shippingProviders: oneByOne(saveShippingProvider),
  shippingMethods: oneByOne(saveShippingMethod),
  paymentMethods: oneByOne(savePaymentMethod),
  webhooks: oneByOne(saveWebhook),
  roles: oneByOne(saveRole),
  staff: oneByOne(saveStaff),
  salesReps: oneByOne(saveSalesRep),
  commissionRates: oneByOne(saveCommissionRate),
  customers: oneByOne(saveCustomer),
  customerGroups: oneByOne(saveCustomerGroup),
  accounts: oneByOne(saveAccount),
  categories: saveTerms('category'),
  collections: saveTerms('collection'),
  brands: saveTerms('brand'),
  traits: saveTerms('trait'),
  attributes: oneByOne(saveAttribute),
  taxRates: saveTaxRates,
  products: saveProducts,
  priceLists: oneByOne(savePriceList),
  promotions: oneByOne(savePromotion),
  fees: oneByOne(saveFee),
  notificationTemplates: oneByOne(saveTemplate),
  complianceRules: oneByOne(saveComplianceRule),
  tags: saveTerms('tag'),
  pages: oneByOne(savePage),
  menus: oneByOne(saveMenu),
  quickLinks: oneByOne(saveQuickLink),
};

export const applyStore: Handler<'applyStore'> = async (context, file) => {
  await raiseSettingsVersion(context.tx);
  for (const section of SECTIONS) {
    const changes = file[section];
    if (changes?.length)
      await within(section, () => (SAVERS[section] as Saver<typeof changes>)(context, changes));
  }
};
