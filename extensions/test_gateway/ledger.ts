import type { GatewayStatus, PaymentResult, Sql } from 'pawl/extension';

// The gateway's own books, which outlive a crash as a real gateway's do. It does not recognise a repeated
// reference, so a movement that was sent twice shows up twice.
export const LEDGER_TABLES = `
  create table test_gateway_payment (
    id text primary key,
    type text not null,
    status text not null,
    currency text not null,
    amount numeric not null,
    refunded numeric not null default 0,
    captured_at timestamptz,
    expires_at timestamptz not null
  );
  create table test_gateway_request (
    reference text not null,
    type text not null,
    payment_id text not null,
    amount numeric not null,
    result jsonb not null,
    created_at timestamptz not null default clock_timestamp()
  );
  create index on test_gateway_request (reference);
`;

export interface LedgerPayment {
  id: string;
  type: 'authorization' | 'charge';
  status: GatewayStatus;
  currency: string;
  amount: string;
  refunded: string;
  captured_at: string | null;
  expires_at: string;
}

export async function readPayment(sql: Sql, id: string): Promise<LedgerPayment> {
  const [payment] = await sql<LedgerPayment>('select * from test_gateway_payment where id = ?', [id]);
  if (!payment) throw new Error(`The test gateway has no transaction ${id}`);
  return payment;
}

/** Stores a request, its answer and the payment as it is afterwards, in one statement. */
export async function book(
  sql: Sql,
  request: { reference: string; type: string; amount: string },
  payment: LedgerPayment,
  result: PaymentResult,
): Promise<void> {
  await sql(
    `with saved as (
       insert into test_gateway_payment select * from jsonb_populate_record(null::test_gateway_payment, ?)
       on conflict (id) do update set status = excluded.status, amount = excluded.amount,
         refunded = excluded.refunded, captured_at = excluded.captured_at
     )
     insert into test_gateway_request (reference, type, payment_id, amount, result) values (?, ?, ?, ?, ?)`,
    [
      JSON.stringify(payment),
      request.reference,
      request.type,
      payment.id,
      request.amount,
      JSON.stringify(result),
    ],
  );
}

export async function findAnswer(sql: Sql, reference: string): Promise<PaymentResult | null> {
  const [row] = await sql<{ result: PaymentResult & { expiresAt?: string } }>(
    'select result from test_gateway_request where reference = ? order by created_at limit 1',
    [reference],
  );
  if (!row) return null;
  const { expiresAt } = row.result;
  return { ...row.result, ...(expiresAt && { expiresAt: new Date(expiresAt) }) };
}
