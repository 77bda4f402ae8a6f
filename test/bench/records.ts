import { sum } from '../../shared/money/money.js';
import { query } from '../support/servers.js';
import { EARLIER_EMAILS, UNITS_ON_HAND } from './workload.js';

const notEarlier = (column) =>
  `not exists (select from sales_order earlier where earlier.id = ledger.${column} and earlier.email like '%${EARLIER_EMAILS}')`;

/** Each table must hold one row for each order and no other, at the same total. */
const LEDGERS = [
  {
    name: 'Orders',
    table: 'sales_order',
    amount: 'grand_total',
    good: "payment_status = 'authorized'",
    where: notEarlier('id'),
  },
  {
    name: 'Authorizations',
    table: 'payment_transaction',
    amount: 'amount',
    good: "type = 'authorization' and status = 'authorized'",
    where: notEarlier('owner_id'),
  },
  {
    name: 'Gateway payments',
    table: 'test_gateway_payment',
    amount: 'amount',
    good: "status = 'authorized'",
  },
];

async function ledgerFaults(databaseUrl, orders) {
  const expected = `${orders.length} of ${orders.length} for ${sum(orders.map(({ total }) => total)).toFixed(2)}`;
  const faults = [];
  for (const { name, table, amount, good, where = 'true' } of LEDGERS) {
    const [row] = await query(
      databaseUrl,
      `select count(*) filter (where ${good}) as good, count(*) as rows,
              round(coalesce(sum(${amount}), 0), 2) as total from ${table} ledger where ${where}`,
    );
    const found = `${row.good} of ${row.rows} for ${row.total}`;
    if (found !== expected) faults.push(`${name}: found ${found}, expected ${expected}.`);
  }
  return faults;
}

async function stockFaults(databaseUrl, orders) {
  const bought = new Map();
  for (const { sku, quantity } of orders.flatMap(({ input }) => input.lines))
    bought.set(sku, (bought.get(sku) ?? 0) + quantity);
  const levels = await query(
    databaseUrl,
    'select sku, on_hand, reserved from variant left join stock_level on variant_id = variant.id',
  );
  return levels
    .map((level) => ({ ...level, units: bought.get(level.sku) ?? 0 }))
    .filter(({ on_hand, reserved, units }) => on_hand !== UNITS_ON_HAND || reserved !== units)
    .map(
      ({ sku, on_hand, reserved, units }) => `${sku}: ${reserved} of ${on_hand} reserved, ${units} bought.`,
    );
}

/** Where the database differs from the orders that the clients were told of. */
export const findMismatches = async (databaseUrl, orders) => [
  ...(await ledgerFaults(databaseUrl, orders)),
  ...(await stockFaults(databaseUrl, orders)),
];
