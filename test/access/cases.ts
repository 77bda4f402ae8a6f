import { randomUUID } from 'node:crypto';
import { PASSWORD } from '../auth/helpers.js';
import { AUSTIN } from '../support/fixtures.js';
import { ACCOUNT, EMAILS, GROUND, SITE } from './victim.js';

// How to call each query and mutation, and what each caller then gets: an error's or a problem's code, `null` or `ok`.
// A field for staff needs no case unless it takes somebody's id. Mutations run in the order given here.
//
//   by        The rightful caller, who must get `gets`, or `ok`. For staff, a key with the field's permission and `also`.
//   args      The arguments, or a function from the caller's name to them.
//   others    What strangers get, unless `guest`, `buyer`, `rival`, `colleague` or `staff` says otherwise.
//   lacks     The member of staff holds every permission but these. Without it they hold none.
//   marked    False where the rightful caller's answer has nothing of the victim's in it.

/** The same for everyone, and nothing of the victim's. */
const open = (args = {}, gets = 'ok', more = {}) => ({
  by: 'victim',
  args,
  gets,
  others: gets,
  marked: false,
  ...more,
});
/** Each caller gets their own, and so the victim's only reach the victim. */
const mine = (args = {}, more = {}) => ({ by: 'victim', args, others: 'ok', ...more });
const hidden = (args = {}, more = {}) => mine(args, { others: 'null', ...more });
const refused = (args, more) => mine(args, { others: 'NOT_FOUND', ...more });
const forbidden = (permission, args, more) =>
  mine(args, { by: 'owner', others: 'FORBIDDEN', guest: 'UNAUTHENTICATED', lacks: [permission], ...more });
const staff = (args, more) => ({ args, ...more });

const LINES = [{ sku: 'CORK', quantity: 1 }];
const EVER = { from: '2000-01-01', to: '2100-01-01' };
const ORDERS = { lacks: ['orders.view'] };
const CUSTOMERS = { lacks: ['customers.view', 'customers.edit'] };
const SEES_ORDERS = { also: ['orders.view'] };
const NO_MARK = { marked: false };
const STAFF_ONLY = { by: 'rep', others: 'FORBIDDEN', staff: 'ok', marked: false };
const GATED = { channel: 'gated' };
const keyed = (args) => ({ idempotencyKey: randomUUID(), ...args });

/** The id of a checkout opens its order to whoever holds it. Strangers try the id of another. */
const asGuestWith = (records, args, more) => ({
  by: 'guest',
  args: (_name, isRightful) => ({
    ...args,
    checkoutId: (isRightful ? records.checkout : records.buyersCheckout).id,
  }),
  others: 'null',
  ...more,
});

export function queryCases(records) {
  const { shipped, claim, returned, job, cart } = records;
  const purchase = { lines: LINES, shippingAddress: AUSTIN, shippingMethod: 'ground' };
  const byId =
    ({ id }) =>
    (_name, isRightful) => ({ id: isRightful ? id : shipped.id });
  return {
    ageCheckerConfig: open({}, 'ok', GATED),
    attributes: open(),
    brands: open(),
    cardOptions: open(),
    categories: open(),
    channel: open(),
    collections: open(),
    countries: open(),
    menu: open({ code: 'main' }),
    myPermissions: open(),
    productCompliance: [open({ slug: 'cork' }), open({ slug: 'hush' }, 'null')],
    quickLink: open({ code: 'CORKS' }),
    searchSuggestions: open({ search: 'hus' }),
    signOnProviders: open(),
    tag: [open({ slug: 'help' }), open({ slug: 'hush' }, 'null')],
    cmsPage: [
      open({ slug: 'hush' }, 'null'),
      forbidden('content.view', { slug: 'hush', includeDrafts: true }),
    ],
    cmsPages: [open(), forbidden('content.view', { includeDrafts: true })],
    product: [
      open({ slug: 'cork' }),
      open({ slug: 'hush' }, 'null'),
      forbidden('catalog.view', { slug: 'hush', includeDisabled: true }),
    ],
    products: [open(), forbidden('catalog.view', { includeDisabled: true })],

    me: mine({}, { guest: 'null' }),
    apiKeys: mine({}, { lacks: ['staff.manage'] }),
    mySessions: mine(),
    myPreferences: mine({}, STAFF_ONLY),
    myChannels: mine({}, STAFF_ONLY),
    adminViews: mine({}, { by: 'owner', marked: false }),
    notificationPreferences: [
      open(),
      forbidden('settings.edit', { userId: records.user.id }, { by: 'victim', ...NO_MARK }),
    ],
    myAccount: mine({}, { buyer: 'null', staff: 'null' }),
    accountRequests: [mine({}, { by: 'boss', ...CUSTOMERS }), mine({ search: 'hush' }, { by: 'applicant' })],
    accountRequest: [
      hidden({ id: records.registration.id }, { by: 'applicant', ...CUSTOMERS }),
      hidden({ id: records.accountChange.id }, { by: 'boss' }),
    ],
    savedCards: [
      mine(),
      forbidden('customers.view', { account: ACCOUNT }),
      forbidden('customers.view', { customerEmail: EMAILS.victim }),
    ],
    myStoreCredit: open(),
    myOwnStoreCredit: open({}, 'ok', { buyer: 'null', staff: 'null' }),
    storeCredit: [
      open(),
      forbidden('customers.view', { account: ACCOUNT }),
      forbidden('customers.view', { customerEmail: EMAILS.victim }),
    ],
    mySalesRep: hidden({}, { by: 'rep' }),
    commissionStatement: [
      hidden(EVER, { by: 'rep' }),
      forbidden('commissions.view', { rep: 'hush-rep', ...EVER }, { by: 'rep' }),
    ],

    cart: hidden({ id: cart.id }, { lacks: [] }),
    myCart: hidden(),
    quote: [
      open({ input: purchase }),
      refused({ input: { cartId: cart.id } }, NO_MARK),
      refused({ input: { lines: LINES, location: SITE } }, { colleague: 'NOT_ALLOWED', ...NO_MARK }),
    ],
    checkout: [
      hidden(byId(records.checkout), { by: 'guest' }),
      hidden(byId(records.waiting), { by: 'guest' }),
    ],
    order: [hidden({ id: shipped.id }, ORDERS), asGuestWith(records, { id: shipped.id })],
    orderByNumber: hidden({ number: shipped.number }, ORDERS),
    orders: [
      mine({}, ORDERS),
      mine({ search: 'hush' }),
      mine({ account: ACCOUNT }),
      mine({ customerEmail: EMAILS.victim }),
    ],
    quoteOrderEdit: refused(
      { orderId: records.open.id, lines: LINES },
      { staff: 'FORBIDDEN', lacks: ['orders.edit'], ...NO_MARK },
    ),
    pendingApprovals: mine({}, { by: 'boss', ...ORDERS }),
    invoice: hidden({ number: records.invoice.number }, ORDERS),
    invoices: [mine({}, ORDERS), mine({ account: ACCOUNT, search: records.invoice.number })],
    claim: [hidden({ id: claim.id }, ORDERS), asGuestWith(records, { id: claim.id })],
    claims: [mine({}, ORDERS), mine({ search: shipped.number })],
    returnRequest: [hidden({ id: returned.id }, ORDERS), asGuestWith(records, { id: returned.id })],
    returnRequests: [mine({}, ORDERS), mine({ search: shipped.number })],
    recurringOrder: hidden({ id: records.recurring.id }, ORDERS),
    recurringOrders: [mine({}, ORDERS), mine({ account: ACCOUNT, search: 'hush' })],
    importJob: forbidden('catalog.edit', { id: job.id }),
    importJobs: forbidden('catalog.edit', { kind: 'products' }),
    importNotes: forbidden('catalog.edit', { id: job.id }),

    account: staff({ code: ACCOUNT }),
    customer: staff({ email: EMAILS.victim }),
    explainCompliance: staff({ slug: 'cork', customerEmail: EMAILS.victim }),
    mediaUses: staff({ id: records.media.id }),
    needsAttention: staff({ orderId: shipped.id }),
    notificationLogs: staff({ orderId: shipped.id }),
    previewNotificationTemplate: staff({ input: { code: 'order_placed' } }),
    priceListEntries: staff({ code: 'trade' }),
    quoteOrder: staff({ input: { ...purchase, account: ACCOUNT, email: EMAILS.victim } }),
    salesRep: staff({ code: 'hush-rep' }),
    salesReport: staff(EVER),
    taxReport: staff(EVER),
    webhookDeliveries: staff({ orderId: records.owed.id }),
    webhookDelivery: staff({ id: records.delivery.id }),
  };
}

export function mutationCases(records) {
  const { shipped, cart, card, purchase, cadence } = records;
  const on = (name, args) => ({ orderId: records[name].id, ...args });
  const about = () => keyed(on('shipped', { reason: 'damaged', lines: LINES }));
  const buying = (input) => ({
    input: keyed({ email: 'a@example.com', ...GROUND, shippingAddress: AUSTIN, ...input }),
  });
  const newCard = { method: 'test', token: 'ok' };
  const recurring = { id: records.recurring.id };
  const onOrder = (permission, more) => ({ staff: 'FORBIDDEN', lacks: [permission], ...more });
  const afterSale = onOrder('returns.manage');
  const deciding = onOrder('orders.edit', { by: 'boss' });
  const managing = { staff: 'NOT_ALLOWED', lacks: ['orders.edit'] };
  const offline = { amount: '1.00', kind: 'check' };
  const application = { companyName: 'Another', contactName: 'Robin', locations: [{ address: AUSTIN }] };
  return {
    signUp: [
      open((name) => ({ email: `new-${name}@example.com`, password: PASSWORD })),
      open({ email: EMAILS.victim, password: PASSWORD }, 'INVALID_INPUT'),
    ],
    // Five wrong guesses lock an address out, so the rightful caller is another.
    signIn: mine(
      (_name, isRightful) =>
        isRightful
          ? { email: EMAILS.boss, password: PASSWORD }
          : { email: EMAILS.applicant, password: 'a wrong guess' },
      { by: 'guest', others: 'INVALID_CREDENTIALS' },
    ),
    requestPasswordReset: open({ email: EMAILS.victim }),
    resetPassword: open({ token: records.user.id, password: PASSWORD }, 'INVALID_CREDENTIALS'),
    beginSignOn: open({ provider: 'another' }, 'NOT_FOUND'),
    finishSignOn: open({ attempt: 'made up', query: '' }, 'INVALID_CREDENTIALS'),
    verifyAge: open({}, 'ok', GATED),
    validateAgeToken: open({ token: 'made-up' }, 'AGE_NOT_VERIFIED', GATED),
    createApiKey: [
      open({ name: 'a key' }),
      mine(
        { name: 'a key', permissions: ['*'] },
        { by: 'owner', others: 'NOT_ALLOWED', lacks: ['staff.manage'] },
      ),
    ],
    revokeApiKey: refused({ id: records.key.id }, { lacks: ['staff.manage'] }),
    endMySession: refused({ id: records.session.id }, { lacks: [] }),
    updateMyPhone: open({ phone: '+15125550123' }),
    updateMyProfile: mine({ input: { name: 'Robin' } }, STAFF_ONLY),
    updateNotificationPreference: forbidden(
      'settings.edit',
      { userId: records.user.id, template: 'order_placed', sms: false },
      { by: 'victim' },
    ),
    applyStore: [
      forbidden('customers.edit', { store: { accounts: [{ code: ACCOUNT, requiresPoNumber: false }] } }),
      forbidden('commissions.edit', { store: { accounts: [{ code: ACCOUNT, salesRep: 'hush-rep' }] } }),
      forbidden('staff.manage', { store: { roles: [{ code: 'new' }] } }),
      forbidden('catalog.edit', {
        store: { warehouses: [{ code: 'east' }], brands: [{ slug: 'new', name: 'New' }] },
      }),
      forbidden('extensions.manage', {
        store: { channels: [{ code: 'gated', extensions: { test_gateway: false } }] },
      }),
    ],

    submitRegistration: mine(keyed({ input: application }), {
      by: 'buyer',
      others: 'INVALID_STATE',
      buyer: 'ok',
      staff: 'NOT_ALLOWED',
    }),
    requestAccountChange: mine(keyed({ input: { name: 'Renamed' } }), {
      by: 'boss',
      others: 'NOT_ALLOWED',
      rival: 'ok',
    }),
    withdrawAccountRequest: refused({ id: records.idleChange.id }, { by: 'boss', staff: 'NOT_ALLOWED' }),
    approveAccountChange: staff({ id: records.accountChange.id }),
    rejectAccountRequest: staff({ id: records.badChange.id, note: 'No.' }),
    approveRegistration: staff({ id: records.registration.id, input: { code: 'house' } }),

    createCart: open({ lines: LINES }),
    addToCart: refused({ cartId: cart.id, lines: LINES }, { lacks: [] }),
    setCartLines: refused({ cartId: cart.id, lines: LINES }, { lacks: [] }),
    setCartDetails: refused({ cartId: cart.id, email: 'a@example.com' }, { lacks: [] }),
    checkout: [
      refused(buying({ cartId: cart.id, payment: newCard })),
      refused(buying({ lines: LINES, payment: purchase.payment })),
      refused(buying({ lines: LINES, payment: newCard, location: SITE }), { colleague: 'NOT_ALLOWED' }),
    ],
    continueCheckout: hidden((_name, isRightful) => ({
      id: (isRightful ? records.waiting : shipped).id,
      response: 'done',
    })),
    createOrder: staff(buying({ lines: LINES, account: ACCOUNT, email: EMAILS.victim, payment: newCard })),

    modifyOrder: refused(keyed(on('open', { lines: LINES })), onOrder('orders.edit')),
    approveOrder: refused(on('toApprove'), deciding),
    denyOrder: refused(on('toDeny'), deciding),
    captureOrder: staff(on('open')),
    fulfillOrder: staff(keyed(on('open'))),
    // Only an extension's states are entered by hand, so it gets as far as the state machine.
    transitionOrder: staff(on('open', { state: 'Delivered' }), { gets: 'INVALID_STATE' }),
    refundOrder: staff(keyed(on('open', { amount: '1.00' }))),
    syncShipStationOrder: staff(on('unwanted')),
    cancelOrder: staff(on('unwanted')),
    adminReleaseFraudHold: staff(on('held')),
    markOrderFraud: staff(on('open', { mark: 'not_fraud' })),
    recordOfflinePayment: staff(keyed(on('invoiced', offline))),
    recordOfflineRefund: staff(keyed(on('owed', offline))),
    buyShippoLabel: staff(on('labelled', { idempotencyKey: 'one' })),
    registerAfterShipTracking: staff(on('shipped', { fulfillmentId: records.shipment.id })),
    discoverPriority1Carriers: staff({}),

    submitClaim: [
      refused(about(), afterSale),
      asGuestWith(records, about(), { others: 'NOT_FOUND', ...afterSale }),
    ],
    requestReturn: [
      refused(about(), afterSale),
      asGuestWith(records, about(), { others: 'NOT_FOUND', ...afterSale }),
    ],
    cancelReturn: refused({ returnId: records.idleReturn.id }, afterSale),
    approveClaim: staff({ claimId: records.claim.id }, SEES_ORDERS),
    rejectClaim: staff({ claimId: records.badClaim.id }, SEES_ORDERS),
    approveReturn: staff({ returnId: records.returned.id }, SEES_ORDERS),
    rejectReturn: staff({ returnId: records.badReturn.id }, SEES_ORDERS),
    receiveReturn: staff({ returnId: records.returned.id }, { also: ['orders.view', 'payments.refund'] }),

    createRecurringOrder: refused({ input: keyed({ purchase, cadence }) }, { staff: 'NOT_ALLOWED' }),
    updateRecurringOrder: refused(
      { ...recurring, input: { name: 'Renamed' } },
      { staff: 'NOT_ALLOWED', lacks: [] },
    ),
    runRecurringOrder: refused(keyed(recurring), { staff: 'NOT_ALLOWED', lacks: [] }),
    skipRecurringOrder: refused(recurring, managing),
    pauseRecurringOrder: refused(recurring, managing),
    resumeRecurringOrder: refused(recurring, managing),
    cancelRecurringOrder: refused(recurring, managing),

    addCard: [
      refused({ input: { ...newCard, location: SITE } }, { colleague: 'NOT_ALLOWED' }),
      forbidden('customers.edit', { input: { ...newCard, account: ACCOUNT } }),
      forbidden('customers.edit', { input: { ...newCard, customerEmail: EMAILS.victim } }),
    ],
    setDefaultCard: refused({ id: records.spareCard.id }, CUSTOMERS),
    deleteCard: refused({ id: records.spareCard.id }, CUSTOMERS),
    chargeCard: staff(keyed({ cardId: card.id, amount: '1.00' })),
    refundCardCharge: staff(keyed({ chargeId: records.charge.id })),
    adjustStoreCredit: staff(keyed({ account: ACCOUNT, amount: '1.00' })),
    moveMyCreditToAccount: open({}, 'ok', { buyer: 'INVALID_STATE', staff: 'INVALID_STATE' }),

    saveAccount: staff({ input: { code: ACCOUNT, taxExempt: false } }),
    saveCustomer: staff({ input: { email: EMAILS.victim, name: 'Robin' } }),
    saveStaff: staff({ input: { email: EMAILS.rep, name: 'Robin' } }),
    unlinkSignOn: staff({ email: EMAILS.rep }, { gets: 'NOT_FOUND' }),
    deleteLocation: staff({ account: ACCOUNT, code: 'hush-spare' }),
    saveTobaccoLicense: staff({ account: ACCOUNT, number: 'HUSH-9', expiresOn: '2098-01-31' }),
    removeTobaccoLicense: staff({ account: ACCOUNT, number: 'HUSH-9' }),
    resolveAttentionItem: staff({ id: records.attention.id }),
    resendNotification: staff({ id: records.mail.id }, { gets: 'INVALID_STATE' }),
    replayWebhookDelivery: staff({ id: records.delivery.id }),
    deleteMedia: staff({ id: records.media.id }, { gets: 'INVALID_STATE' }),

    changeMyPassword: open({ currentPassword: PASSWORD, newPassword: `${PASSWORD}!` }),
    signOut: open(),
  };
}
