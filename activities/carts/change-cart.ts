import { LockMode } from '@mikro-orm/postgresql';
import type { CartCommand, CartContents } from '../../shared/carts/messages.js';
import { MAX_LINES, mergeLines } from '../../shared/checkout/lines.js';
import type { Line } from '../../shared/checkout/types.js';
import { Cart } from '../../shared/db/entities/index.js';
import { availableStock } from '../../shared/db/reads/stock.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { mapFields, refuse, refuseIfAny } from '../../shared/problems.js';
import type { Scope } from '../../shared/runtime/scope.js';
import type { Viewer } from '../../shared/strategies/compliance.js';
import { findLines } from '../checkout/price-lines.js';
import { assertAllowed } from '../compliance/assert-allowed.js';
import { outOfStock, wantedStock } from '../inventory/reservations.js';
import { usableCart } from './cart-rules.js';

/** A cart reserves nothing, but it takes no more than could be bought right now. */
async function assertCanBuy(scope: Scope, viewer: Viewer, lines: Line[]): Promise<void> {
  const items = await findLines(scope, viewer, lines);
  await assertAllowed(scope, items, { touchpoint: 'cart', viewer, lines });
  const wanted = wantedStock(items, lines);
  const variantIds = wanted.map(({ variantId }) => variantId);
  const stock = await availableStock(scope.db, variantIds);
  refuseIfAny(
    wanted.flatMap((want) => {
      const available = stock.get(want.variantId) ?? 0;
      return want.quantity > available ? [outOfStock(want, available)] : [];
    }),
  );
}

async function changeLines(
  scope: Scope,
  viewer: Viewer,
  current: Line[],
  asked: Line[],
  adds: boolean,
): Promise<Line[]> {
  const quantities = new Map(current.map(({ sku, quantity }) => [sku, quantity]));
  const changed = mergeLines(asked).map((line) => ({
    ...line,
    quantity: line.quantity + (adds ? (quantities.get(line.sku) ?? 0) : 0),
  }));
  // Taking less is always allowed, also of what is no longer on sale.
  const raised = changed.filter(({ sku, quantity }) => quantity > (quantities.get(sku) ?? 0));
  await mapFields(
    (field) => field?.replace(/\d+/, (place) => `${raised[Number(place)]!.index}`),
    () => assertCanBuy(scope, viewer, raised),
  );
  for (const { sku, quantity } of changed) quantities.set(sku, quantity);
  const lines = [...quantities]
    .filter(([, quantity]) => quantity > 0)
    .map(([sku, quantity]) => ({ sku, quantity }));
  if (lines.length > MAX_LINES) refuse('INVALID_INPUT', `A cart holds at most ${MAX_LINES} lines.`, 'lines');
  return lines;
}

async function applyChange(
  scope: Scope,
  contents: CartContents,
  { change, viewer }: CartCommand,
): Promise<CartContents> {
  if (change.type !== 'details') {
    return {
      ...contents,
      lines: await changeLines(
        scope,
        { ...viewer, place: contents.shippingAddress ?? viewer.place },
        contents.lines,
        change.lines,
        change.type !== 'set',
      ),
    };
  }
  const merged = Object.entries({ ...contents, ...change.details }).filter(([, value]) => value !== null);
  return Object.fromEntries(merged) as unknown as CartContents;
}

export async function changeCart(scope: Scope, id: string, command: CartCommand): Promise<void> {
  const { caller, change } = command;
  const { db: tx, channel } = scope;
  let contents: CartContents = { lines: [] };
  if (change.type !== 'create') {
    const cart = await tx.findOne(Cart, { id }, { lockMode: LockMode.PESSIMISTIC_WRITE });
    contents = usableCart(cart, channel.code, caller).contents;
  }
  await saveRows(tx, Cart, [
    {
      id,
      channel: channel.code,
      // A guest's cart becomes a customer's with their first change to it.
      customerId: caller.userId,
      status: 'open',
      contents: await applyChange(scope, contents, command),
      expiresAt: new Date(Date.now() + channel.cartLifetimeSeconds * 1000),
    },
  ]);
}
