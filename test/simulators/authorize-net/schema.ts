// The part of the gateway's schema that the simulator acts on. Keys stand in the order it demands.
import { ApiError } from './replies.js';

type Rule = (value: unknown, path: string) => void;

function invalid(path: string, reason: string): never {
  throw new ApiError('E00003', `The element '${path}' is invalid: ${reason}.`);
}

/** Like the gateway's, its message quotes the value. */
const scalar =
  (isValid: (value: unknown) => boolean): Rule =>
  (value, path) => {
    if (!isValid(value)) invalid(path, `the value '${String(value)}' does not fit its datatype`);
  };

const matching = (pattern: RegExp) => scalar((value) => typeof value === 'string' && pattern.test(value));
const oneOf = (...values: unknown[]) => scalar((value) => values.includes(value));
const between = (min: number, max: number) =>
  scalar((value) => Number.isInteger(Number(value)) && Number(value) >= min && Number(value) <= max);
const text = (maxLength: number) =>
  scalar(
    (value) => typeof value === 'string' && value.length <= maxLength && /^[^\p{Cc}\p{Cs}]+$/u.test(value),
  );

const id = matching(/^\d+$/);
const amount = matching(/^\d+(\.\d{1,2})?$/);
const time = matching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/);
const flag = oneOf(true, false, 'true', 'false');

const listOf =
  (rule: Rule): Rule =>
  (value, path) => {
    if (!Array.isArray(value)) invalid(path, 'a list was expected');
    for (const entry of value) rule(entry, path);
  };

const sequence =
  (children: Record<string, Rule>, ...required: string[]): Rule =>
  (value, path) => {
    if (typeof value !== 'object' || !value || Array.isArray(value)) invalid(path, 'an object was expected');
    const order = Object.keys(children);
    let previous = -1;
    for (const [key, child] of Object.entries(value)) {
      const position = order.indexOf(key);
      if (position <= previous) invalid(path, `'${key}' is ${position < 0 ? 'unknown' : 'out of order'}`);
      previous = position;
      children[key]?.(child, `${path}.${key}`);
    }
    for (const key of required) if (!(key in value)) invalid(path, `'${key}' is missing`);
  };

const allOf = (children: Record<string, Rule>) => sequence(children, ...Object.keys(children));

const addressFields = {
  firstName: text(50),
  lastName: text(50),
  company: text(50),
  address: text(60),
  city: text(40),
  state: text(40),
  zip: text(20),
  country: text(60),
};
const billTo = sequence({ ...addressFields, phoneNumber: text(25), faxNumber: text(25), email: text(255) });
const customerType = oneOf('individual', 'business');
const opaqueData = allOf({ dataDescriptor: oneOf('COMMON.ACCEPT.INAPP.PAYMENT'), dataValue: text(8192) });

const transactionRequest = sequence(
  {
    transactionType: text(50),
    amount,
    currencyCode: matching(/^[A-Z]{3}$/),
    payment: sequence({
      // Only the last four: a whole card number must never reach the gateway from here.
      creditCard: allOf({ cardNumber: matching(/^\d{4}$/), expirationDate: oneOf('XXXX') }),
      opaqueData,
    }),
    profile: allOf({ customerProfileId: id, paymentProfile: allOf({ paymentProfileId: id }) }),
    refTransId: id,
    order: sequence({ invoiceNumber: text(20), description: text(255) }),
    poNumber: text(25),
    customer: sequence({ type: customerType, id: text(20), email: text(255) }),
    billTo,
    shipTo: sequence(addressFields),
    customerIP: text(45),
    transactionSettings: allOf({
      setting: listOf(allOf({ settingName: oneOf('duplicateWindow'), settingValue: matching(/^-?\d+$/) })),
    }),
    processingOptions: sequence({
      isFirstRecurringPayment: flag,
      isFirstSubsequentAuth: flag,
      isSubsequentAuth: flag,
      isStoredCredentials: flag,
    }),
    subsequentAuthInformation: sequence({
      originalNetworkTransId: text(255),
      originalAuthAmount: amount,
      reason: oneOf('resubmission', 'delayedCharge', 'reauthorization', 'noShow'),
    }),
  },
  'transactionType',
);

const listFields = {
  sorting: allOf({ orderBy: oneOf('id', 'submitTimeUTC'), orderDescending: flag }),
  paging: allOf({ limit: between(1, 1000), offset: between(1, 100_000) }),
};

const request = (fields: Record<string, Rule>, ...required: string[]) =>
  sequence(
    {
      merchantAuthentication: allOf({ name: text(25), transactionKey: text(16) }),
      clientId: text(30),
      refId: text(20),
      ...fields,
    },
    'merchantAuthentication',
    ...required,
  );

export const SCHEMAS = {
  authenticateTestRequest: request({}),
  createTransactionRequest: request({ transactionRequest }, 'transactionRequest'),
  updateHeldTransactionRequest: request(
    { heldTransactionRequest: allOf({ action: oneOf('approve', 'decline'), refTransId: id }) },
    'heldTransactionRequest',
  ),
  getTransactionDetailsRequest: request({ transId: id }, 'transId'),
  getUnsettledTransactionListRequest: request({ status: oneOf('any', 'pendingApproval'), ...listFields }),
  getSettledBatchListRequest: request({ firstSettlementDate: time, lastSettlementDate: time }),
  getTransactionListRequest: request({ batchId: id, ...listFields }, 'batchId'),
  createCustomerProfileRequest: request(
    {
      profile: sequence({
        merchantCustomerId: text(20),
        description: text(255),
        email: text(255),
        paymentProfiles: listOf(
          sequence({ customerType, billTo, payment: allOf({ opaqueData }) }, 'payment'),
        ),
      }),
      validationMode: oneOf('none', 'testMode'),
    },
    'profile',
  ),
  getCustomerProfileRequest: request({
    customerProfileId: id,
    merchantCustomerId: text(20),
    unmaskExpirationDate: flag,
  }),
  deleteCustomerProfileRequest: request({ customerProfileId: id }, 'customerProfileId'),
};

export type RequestName = keyof typeof SCHEMAS;

export const isTrue = (value: unknown): boolean => String(value) === 'true';
