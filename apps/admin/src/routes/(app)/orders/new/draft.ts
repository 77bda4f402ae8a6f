import type { OrderBuyerQuery, OrderQuoteFragment } from '$graphql';
import { emptyAddress, isBlank, isComplete } from '$lib/forms/address';
import { toLineInputs, type DraftLine } from '$lib/orders/lines';

type Choice = string | null;

/** Other pages can name the buyer in the address. */
export function newDraft(params: URLSearchParams) {
  const [email, account] = [params.get('email'), params.get('account') || null];
  return {
    kind: account ? 'account' : email ? 'customer' : 'guest',
    email: email as Choice,
    account,
    location: null as Choice,
    lines: [] as DraftLine[],
    shippingAddress: emptyAddress(),
    billsElsewhere: false,
    billingAddress: emptyAddress(),
    shippingMethod: null as Choice,
    coupons: [] as string[],
    fees: {} as Record<string, boolean>,
    useStoreCredit: params.get('useStoreCredit') === 'true',
    poNumber: '',
    dateOfBirth: null as Choice,
    method: null as Choice,
    savedCardId: null as Choice,
    token: '',
    saveCard: false,
    captureMode: null as Choice,
  };
}
export type Draft = ReturnType<typeof newDraft>;
export type Buyer = OrderBuyerQuery;

/** What decides the price. */
export const purchaseOf = (draft: Draft) => ({
  email: draft.email ?? '',
  account: draft.account,
  location: draft.location,
  lines: toLineInputs(draft.lines),
  shippingAddress: isBlank(draft.shippingAddress) ? null : draft.shippingAddress,
  billingAddress: draft.billsElsewhere ? draft.billingAddress : null,
  shippingMethod: draft.shippingMethod,
  coupons: draft.coupons,
  feeChoices: Object.entries(draft.fees).map(([code, accepted]) => ({ code, accepted })),
  useStoreCredit: draft.useStoreCredit,
});

/** What is still being typed is left out, and not refused. Without goods there is nothing to quote. */
export function quotableOf(draft: Draft) {
  const { email, shippingAddress, billingAddress, ...purchase } = purchaseOf(draft);
  if (purchase.lines.length === 0) return undefined;
  return {
    ...purchase,
    email: /.@.+\.\w\w/.test(email) ? email : null,
    shippingAddress: shippingAddress && isComplete(shippingAddress) ? shippingAddress : null,
    billingAddress: billingAddress && isComplete(billingAddress) ? billingAddress : null,
  };
}

type PaymentOption = OrderQuoteFragment['paymentOptions'][number];

export const takesCard = (option: PaymentOption | undefined): boolean =>
  option !== undefined && option.gateway !== 'net_terms' && option.gateway !== 'offline';

export function paymentOf(
  { method, savedCardId, token, saveCard, captureMode }: Draft,
  options: PaymentOption[],
) {
  if (!method) return {};
  if (!takesCard(options.find(({ code }) => code === method))) return { payment: { method } };
  return { captureMode, payment: savedCardId ? { method, savedCardId } : { method, token, saveCard } };
}
