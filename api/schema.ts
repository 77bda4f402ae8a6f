import { readdirSync, readFileSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
import type { GraphQLSchema } from 'graphql';
import { knownPermissions } from '../shared/extensions/activate.js';
import type { Extension } from '../shared/extensions/definition.js';
import { enforceAccess } from './access.js';
import { accountRequestResolvers } from './account-requests/resolvers.js';
import { accountResolvers } from './accounts/resolvers.js';
import { addressResolvers } from './addresses/resolvers.js';
import { authResolvers } from './auth/resolvers.js';
import { invoiceResolvers } from './b2b/invoices.js';
import { b2bResolvers } from './b2b/resolvers.js';
import { cardResolvers } from './cards/resolvers.js';
import { cartResolvers } from './carts/resolvers.js';
import { catalogResolvers } from './catalog/resolvers.js';
import { staffListResolvers } from './catalog/staff-lists.js';
import { termResolvers } from './catalog/terms.js';
import { checkoutResolvers } from './checkout/resolvers.js';
import { claimResolvers } from './claims/resolvers.js';
import { commissionResolvers } from './commissions/resolvers.js';
import { complianceResolvers } from './compliance/resolvers.js';
import { contentResolvers } from './content/resolvers.js';
import { creditResolvers } from './credit/resolvers.js';
import { withExtensionFields } from './extensions/add-fields.js';
import { checkAdminViews } from './extensions/check-admin.js';
import { extensionResolvers } from './extensions/resolvers.js';
import { fraudResolvers } from './fraud/resolvers.js';
import { importResolvers } from './import/resolvers.js';
import { notificationResolvers } from './notifications/resolvers.js';
import { operationsResolvers } from './operations/resolvers.js';
import { orderChangeResolvers } from './orders/changes.js';
import { orderProgressResolvers } from './orders/progress.js';
import { orderResolvers } from './orders/resolvers.js';
import { salesReportResolvers } from './orders/sales-report.js';
import { paymentResolvers } from './payments/resolvers.js';
import { pricingResolvers } from './pricing/resolvers.js';
import { profileResolvers } from './profile/resolvers.js';
import { recurringResolvers } from './recurring/resolvers.js';
import { returnResolvers } from './returns/resolvers.js';
import { scalars } from './scalars.js';
import { searchResolvers } from './search/resolvers.js';
import { storeResolvers } from './store/resolvers.js';
import { taxResolvers } from './tax/resolvers.js';
import { webhookResolvers } from './webhooks/resolvers.js';

const FOLDER = new URL('./', import.meta.url);

export const readTypeDefs = (): string[] =>
  readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.graphql'))
    .sort()
    .map((file) => readFileSync(new URL(file, FOLDER), 'utf8'));

const coreSchema = (typeDefs: string[]): GraphQLSchema =>
  makeExecutableSchema({
    typeDefs,
    resolvers: [
      scalars,
      accountRequestResolvers,
      accountResolvers,
      addressResolvers,
      authResolvers,
      b2bResolvers,
      cardResolvers,
      cartResolvers,
      catalogResolvers,
      checkoutResolvers,
      claimResolvers,
      commissionResolvers,
      complianceResolvers,
      ...contentResolvers,
      creditResolvers,
      extensionResolvers,
      fraudResolvers,
      importResolvers,
      invoiceResolvers,
      notificationResolvers,
      operationsResolvers,
      orderChangeResolvers,
      orderProgressResolvers,
      orderResolvers,
      paymentResolvers,
      pricingResolvers,
      profileResolvers,
      recurringResolvers,
      returnResolvers,
      salesReportResolvers,
      searchResolvers,
      staffListResolvers,
      storeResolvers,
      taxResolvers,
      termResolvers,
      webhookResolvers,
    ],
  });

export const buildSchema = (extensions: Extension[], typeDefs = readTypeDefs()): GraphQLSchema =>
  enforceAccess(
    checkAdminViews(withExtensionFields(coreSchema(typeDefs), extensions), extensions),
    knownPermissions(extensions),
  );
