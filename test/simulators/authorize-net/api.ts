import type { Account } from './account.js';
import { createTransaction, type TransactionRequest, updateHeld } from './payments.js';
import { createProfile, deleteProfile, getProfile } from './profiles.js';
import { ApiError, messages } from './replies.js';
import { getDetails, listBatch, listBatches, listUnsettled } from './reporting.js';
import { type RequestName, SCHEMAS } from './schema.js';

export const CREDENTIALS = {
  api_login_id: 'simulated-login',
  transaction_key: 'simulatedKey0016',
  signature_key: '5A1C'.repeat(32),
};

export interface ApiRequest {
  /** Empty where the body was not JSON with one root key. */
  name: string;
  transactionType?: string;
  body?: {
    merchantAuthentication?: { name: string; transactionKey: string };
    refId?: string;
    transactionRequest?: TransactionRequest;
  };
}

const HANDLERS: Record<RequestName, (account: Account, body: never) => object> = {
  authenticateTestRequest: () => messages('I00001'),
  createTransactionRequest: createTransaction,
  updateHeldTransactionRequest: updateHeld,
  getTransactionDetailsRequest: getDetails,
  getUnsettledTransactionListRequest: listUnsettled,
  getSettledBatchListRequest: listBatches,
  getTransactionListRequest: listBatch,
  createCustomerProfileRequest: createProfile,
  getCustomerProfileRequest: getProfile,
  deleteCustomerProfileRequest: deleteProfile,
};

export const isRequestName = (name: string): name is RequestName => Object.hasOwn(HANDLERS, name);

export function parseRequest(text: string): ApiRequest {
  try {
    const [root, ...others] = Object.entries(JSON.parse(text) as Record<string, ApiRequest['body']>);
    if (!root || others.length > 0) return { name: '' };
    const [name, body] = root;
    return { name, transactionType: body?.transactionRequest?.transactionType, body };
  } catch {
    return { name: '' };
  }
}

export function handle(account: Account, { name, body }: ApiRequest): object {
  try {
    if (!isRequestName(name)) throw new ApiError('E00003');
    SCHEMAS[name](body, name);
    const given = body?.merchantAuthentication;
    if (given?.name !== CREDENTIALS.api_login_id || given.transactionKey !== CREDENTIALS.transaction_key) {
      throw new ApiError('E00007');
    }
    return { refId: body?.refId, ...HANDLERS[name](account, body as never) };
  } catch (error) {
    if (error instanceof ApiError) return error.reply;
    throw error;
  }
}
