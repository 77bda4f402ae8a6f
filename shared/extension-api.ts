// Everything that an extension may import, as `pawl/extension`.
export { z } from 'zod';
export { defineCommand, defineExtension, secret } from './extensions/definition.js';
export type { Extension, HookContext, Hooks, Manifest } from './extensions/definition.js';
export type { AdminAction, AdminPage, AdminWidget } from './extensions/admin.js';
export type * from './extensions/calls.js';
export type * from './extensions/orders.js';
export type * from './extensions/work.js';
export type { EventOrder, EventType, StoreEvent } from './events/types.js';
export type { Caller } from './auth/caller.js';
export { holds } from './auth/permissions.js';
export { placeKey } from './addresses/address.js';
export { addressInput, countryInput } from './addresses/input.js';
export { splitName } from './addresses/person-name.js';
export { stateInput } from './addresses/state-input.js';
export {
  amountSetting,
  birthDate,
  decimal,
  email,
  link,
  optional,
  text,
  wholeNumber,
} from './input/fields.js';
export { parseInput } from './input/parse.js';
export { amountIn, Decimal, minorDigits, sum, toAmount } from './money/money.js';
export type { Amount, Money } from './money/money.js';
export { feeAmount } from './fees/rules.js';
export type { FeeFormula } from './fees/types.js';
export { decisionByScore, strictest } from './fraud/verdicts.js';
export { CVV_CODES } from './payments/cvv-codes.js';
export { standardPrice } from './pricing/standard-price.js';
export { bandOf } from './search/facets.js';
export { placeInput } from './tax/place-input.js';
export { appliesAt, jurisdictionOf } from './tax/rates.js';
export { refuse, toOutcome } from './problems.js';
export { takesNewFiles } from './files/takes-new-files.js';
export {
  awsClientOptions,
  awsCodeOf,
  awsError,
  awsRegion,
  awsSettings,
  unexpectedReply,
} from './vendors/aws/client.js';
export { s3Settings } from './vendors/aws/s3-settings.js';
export type { S3Service, S3Settings } from './vendors/aws/s3-settings.js';
export { s3Storage } from './vendors/aws/s3-storage.js';
export { lookUp } from './vendors/look-up.js';
export { perSettings } from './vendors/per-settings.js';
export { pollingMinutes } from './vendors/polling.js';
export { withRetries } from './vendors/retries.js';
export { mailbox, senderSettings } from './vendors/sender.js';
export { VendorError } from './vendors/error.js';
export { isRetryable, vendorHttp } from './vendors/http.js';
export { hasHmac } from './vendors/signature.js';
export { readJson } from './vendors/webhook-body.js';
export type { VendorHttp, VendorOptions, VendorRequest } from './vendors/http.js';
export type { Address } from './addresses/address.js';
export type {
  Buyer,
  BuyerAction,
  Device,
  Line,
  PricedItem,
  PriceOffer,
  Quote,
  QuotedLine,
  TaxLine,
} from './checkout/types.js';
export type * from './strategies/age.js';
export type * from './strategies/claims.js';
export type * from './strategies/commission.js';
export type * from './strategies/compliance.js';
export type * from './strategies/context.js';
export type * from './strategies/delivery.js';
export type * from './strategies/fee.js';
export type * from './strategies/files.js';
export type * from './strategies/fraud.js';
export type * from './strategies/inventory.js';
export type * from './strategies/order.js';
export type * from './strategies/payment.js';
export type * from './strategies/price.js';
export type * from './strategies/returns.js';
export type * from './strategies/search.js';
export type * from './strategies/shipping.js';
export type * from './strategies/sign-on.js';
export type * from './strategies/tax.js';
export { linesInput } from './checkout/input.js';
export { inchesOf, parcelOf, roundUp, toPounds } from './shipping/parcel.js';
export type { Goods, Parcel } from './shipping/parcel.js';
export type { Tracking, TrackingStatus } from './shipping/tracking.js';
