type Row = Record<string, string>;
export type Value = string | boolean | Row[];

export interface Variable {
  description: string;
  /** A list's example has each field that its rows have. */
  example: Value;
}

const variable = (description: string, example: Value): Variable => ({ description, example });

export const VARIABLES = {
  storeName: variable("The channel's name", 'Example Cellars'),
  storefrontUrl: variable('PAWL_STOREFRONT_URL, where it is set', 'https://shop.example.com'),
  adminUrl: variable('PAWL_ADMIN_URL, where it is set', 'https://admin.example.com'),
  recipientName: variable("The user's name, or else the one in a buyer's address", 'Receiving'),
  orderId: variable("The order's id", '00000000-0000-4000-8000-000000000000'),
  orderUrl: variable(
    "Its page under PAWL_STOREFRONT_URL. A guest's opens without signing in",
    'https://shop.example.com/orders/00000000-0000-4000-8000-000000000000',
  ),
  orderNumber: variable("The order's number", '1001'),
  orderState: variable("The order's state at the event", 'AwaitingFulfillment'),
  awaitsApproval: variable('True while the order waits for approval', false),
  buyerEmail: variable("The order's email address", 'buyer@example.com'),
  shippingAddress: variable('On several lines', 'Receiving\n500 Cellar Lane\nAustin TX 78701\nUS'),
  orderLines: variable('What was ordered', [
    { sku: 'CORK', name: 'Corkscrew', quantity: '2', unitPrice: '7.50 USD' },
  ]),
  subtotal: variable('The goods, before discounts', '15.00 USD'),
  discountTotal: variable('Empty where there is no discount', '1.50 USD'),
  shippingTotal: variable('Empty where there is no shipping charge', '6.00 USD'),
  feeTotal: variable('Empty where there are no fees', '0.50 USD'),
  taxTotal: variable('Empty where there is no tax', '1.10 USD'),
  pricesIncludeTax: variable('True where the prices include the tax', false),
  grandTotal: variable("The order's total", '21.10 USD'),
  previousState: variable('The state that the order left', 'HeldForReview'),
  lines: variable('The goods that the event is about', [{ sku: 'CORK', name: 'Corkscrew', quantity: '1' }]),
  carrier: variable('Where the shipment has one', 'UPS'),
  trackingNumber: variable('Where the shipment has one', '1Z999AA10123456784'),
  trackingUrl: variable('Where the shipment has one', 'https://track.example.com/1Z999AA10123456784'),
  trackingStatus: variable('Where the shipment is, in words', 'out for delivery'),
  trackingDetail: variable("The carrier's own words, where there are any", 'On the vehicle for delivery'),
  amount: variable('The amount refunded', '7.50 USD'),
  credit: variable('What went to store credit. Empty where nothing did', '2.50 USD'),
  reason: variable("The buyer's reason", 'damaged'),
  note: variable('The note of whoever decided, where there is one', 'Thank you for letting us know.'),
  replacementNumber: variable("The replacement order's number, where there is one", '1002'),
  cause: variable('Why it failed', 'CORK is out of stock.'),
  expiresAt: variable('When the request lapses', '2030-01-31 14:00 UTC'),
  dueDate: variable('The day that the invoice is due, in UTC', '2030-01-31'),
  balance: variable('What is left to pay', '21.10 USD'),
  poNumber: variable("The buyer's purchase order number, where there is one", 'PO-4711'),
  requestId: variable("The registration's or the change's id", '0123456789abcdef0123456789abcdef'),
  requesterEmail: variable('The address of whoever asked, which is not verified', 'owner@taproom.example'),
  companyName: variable("The company's name when it was asked", 'The Taproom'),
  message: variable('What they wrote to staff, if anything', 'We open in May.'),
  changes: variable('What was asked for', [{ subject: 'Name', before: 'The Taproom', after: 'Taproom Co.' }]),
};

export type VariableName = keyof typeof VARIABLES;
export type Values = Partial<Record<VariableName, Value>>;

export const exampleValues = (names: VariableName[]): Values =>
  Object.fromEntries(names.map((name) => [name, VARIABLES[name].example]));

/** The fields of a list's rows. Undefined for a variable that is no list. */
export function fieldsOf(name: VariableName): string[] | undefined {
  const { example } = VARIABLES[name];
  return Array.isArray(example) ? Object.keys(example[0]!) : undefined;
}
