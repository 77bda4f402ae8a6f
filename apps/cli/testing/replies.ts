// What the test client asks for, and the types of the answers.

export const PROBLEMS = 'problems { code message field }';

export const ORDER = `
  id number state paymentStatus email workflowId
  lines { sku quantity unitPrice { amount } discount { amount } total { amount } taxLines { strategy amount { amount } rate jurisdiction description included } }
  shipping { code price { amount } taxLines { amount { amount } } }
  discountTotal { amount } feeTotal { amount } creditTotal { amount } amountDue { amount }
  subtotal { amount } shippingTotal { amount } taxTotal { amount } grandTotal { amount currency }
  transactions { type status amount { amount } }`;

export const CHECKOUT = `id status ${PROBLEMS} quote { grandTotal { amount } } order { ${ORDER} }`;

export interface TestProblem {
  code: string;
  message: string;
  field: string | null;
}

export interface WithProblems {
  problems: TestProblem[];
}

interface Sum {
  amount: string;
}

interface TestTaxLine {
  strategy: string;
  amount: Sum;
  rate: string;
  jurisdiction: string;
  description: string;
  included: boolean;
}

export interface TestOrder {
  id: string;
  number: string;
  state: string;
  paymentStatus: string;
  email: string;
  workflowId: string;
  lines: Array<{
    sku: string;
    quantity: number;
    unitPrice: Sum;
    discount: Sum;
    total: Sum;
    taxLines: TestTaxLine[];
  }>;
  shipping: { code: string; price: Sum; taxLines: Array<{ amount: Sum }> } | null;
  discountTotal: Sum;
  feeTotal: Sum;
  creditTotal: Sum;
  amountDue: Sum;
  subtotal: Sum;
  shippingTotal: Sum;
  taxTotal: Sum;
  grandTotal: Sum & { currency: string };
  transactions: Array<{ type: string; status: string; amount: Sum }>;
}

export interface TestCheckout extends WithProblems {
  id: string;
  status: 'RUNNING' | 'ACTION_REQUIRED' | 'PLACED' | 'FAILED';
  quote: { grandTotal: Sum } | null;
  order: TestOrder | null;
}

export interface GraphqlReply {
  data?: Record<string, unknown> | null;
  errors?: Array<{ message: string; extensions: { code?: string } }>;
}

/** Problems as `CODE field`, for comparing. */
export const faults = ({ problems }: WithProblems): string[] =>
  problems.map(({ code, field }) => (field ? `${code} ${field}` : code));
