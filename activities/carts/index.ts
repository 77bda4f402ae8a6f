import type { CartCommand } from '../../shared/carts/messages.js';
import { Cart } from '../../shared/db/entities/index.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { openScope } from '../../shared/runtime/scope.js';
import { once } from '../once.js';
import { changeCart } from './change-cart.js';

const WATCH_CHECKOUT_MS = 60_000;

export const cartActivities = (engine: Engine) => ({
  changeCart: (cartId: string, command: CartCommand) =>
    once(engine.db, `cart:${command.id}`, async (tx) =>
      changeCart(await openScope(engine, command.channel, tx), cartId, command),
    ),

  /** Expires the cart if its time has come. Gives the time until the next look, or null once it is closed. */
  async expireCart(id: string): Promise<number | null> {
    await engine.db.nativeUpdate(
      Cart,
      { id, status: 'open', expiresAt: { $lte: new Date() } },
      { status: 'expired' },
    );
    const cart = await engine.db.findOne(Cart, { id });
    if (!cart || cart.status === 'expired' || cart.status === 'ordered') return null;
    return Math.max(cart.expiresAt.getTime() - Date.now(), cart.status === 'open' ? 1 : WATCH_CHECKOUT_MS);
  },
});
