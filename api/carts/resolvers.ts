import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { addressInput } from '../../shared/addresses/input.js';
import { mayUseCart } from '../../shared/carts/access.js';
import { CART_WORKFLOW, cartWorkflowId, changeCart, type CartChange } from '../../shared/carts/messages.js';
import { couponsInput, feeChoicesInput, lineInput, linesInput } from '../../shared/checkout/input.js';
import { MAX_LINES, MAX_QUANTITY } from '../../shared/checkout/lines.js';
import { Cart } from '../../shared/db/entities/index.js';
import { code, email, optional, text, uuid, wholeNumber } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { money, sum } from '../../shared/money/money.js';
import { refuse } from '../../shared/problems.js';
import { CHANNEL } from '../../shared/search-attributes.js';
import { findProduct } from '../catalog/reads.js';
import { readCheckout } from '../checkout/view.js';
import { viewerOf } from '../compliance/viewer.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { CartStatus, Resolvers } from '../generated/types.js';
import { updateWithStart } from '../workflows.js';
import { cartLines } from './lines.js';

const firstLines = z.object({ lines: optional(z.array(lineInput).max(MAX_LINES)) });
const addedLines = z.object({ lines: linesInput });
const setLines = z.object({
  lines: z.array(lineInput.extend({ quantity: wholeNumber(0, MAX_QUANTITY) })).max(MAX_LINES),
});
const details = z.object({
  email: email.nullish(),
  shippingAddress: addressInput.nullish(),
  billingAddress: addressInput.nullish(),
  shippingMethod: text().nullish(),
  coupons: couponsInput.nullish(),
  feeChoices: feeChoicesInput.nullish(),
  location: code.nullish(),
  useStoreCredit: z.boolean().nullish(),
});

async function findCart({ db, channel, caller }: Context, id: string): Promise<Cart | null> {
  const cart = uuid.safeParse(id).success ? await db.findOne(Cart, { id }) : null;
  return cart && mayUseCart(cart, channel.code, caller) ? cart : null;
}

async function send(context: Context, cartId: string, change: CartChange) {
  const { engine, channel, caller } = context;
  const options = {
    workflowId: cartWorkflowId(cartId),
    args: [{ cartId }],
    typedSearchAttributes: [{ key: CHANNEL, value: channel.code }],
  };
  await updateWithStart(engine, CART_WORKFLOW, options, changeCart, {
    id: randomUUID(),
    channel: channel.code,
    caller,
    viewer: await viewerOf(context),
    change,
  });
  return { cart: await findCart(context, cartId) };
}

const changeExisting =
  (toChange: (args: unknown) => CartChange) => (_root: unknown, args: { cartId: string }, context: Context) =>
    withProblems(async () => {
      const change = toChange(args);
      const cart =
        (await findCart(context, args.cartId)) ?? refuse('NOT_FOUND', 'There is no such cart.', 'cartId');
      return send(context, cart.id, change);
    });

export const cartResolvers: Resolvers = {
  Query: {
    cart: (_root, { id }, context) => findCart(context, id),
    myCart: (_root, _args, { db, channel, caller }) =>
      db.findOne(
        Cart,
        { customerId: caller.userId, channel: channel.code, status: ['open', 'checking_out'] },
        { orderBy: { expiresAt: 'desc' } },
      ),
  },
  Mutation: {
    createCart: (_root, args, context) =>
      withProblems(() =>
        send(context, randomUUID(), { type: 'create', lines: parseInput(firstLines, args).lines ?? [] }),
      ),
    addToCart: changeExisting((args) => ({ type: 'add', ...parseInput(addedLines, args) })),
    setCartLines: changeExisting((args) => ({ type: 'set', ...parseInput(setLines, args) })),
    setCartDetails: changeExisting((args) => ({ type: 'details', details: parseInput(details, args) })),
  },
  Cart: {
    status: ({ status }) => status.toUpperCase() as CartStatus,
    lines: (cart, _args, context) => cartLines(cart, context),
    async subtotal(cart, _args, context) {
      const lines = await cartLines(cart, context);
      return money(sum(lines.map(({ total }) => total?.amount ?? '0')), context.channel.currency);
    },
    email: ({ contents }) => contents.email,
    shippingAddress: ({ contents }) => contents.shippingAddress,
    billingAddress: ({ contents }) => contents.billingAddress,
    shippingMethod: ({ contents }) => contents.shippingMethod,
    coupons: ({ contents }) => contents.coupons ?? [],
    feeChoices: ({ contents }) => contents.feeChoices ?? [],
    location: ({ contents }) => contents.location,
    useStoreCredit: ({ contents }) => contents.useStoreCredit ?? false,
    checkout: ({ checkoutId }, _args, context) => (checkoutId ? readCheckout(context, checkoutId) : null),
  },
  CartLine: {
    product: ({ productId }, _args, context) => (productId ? findProduct(context, { id: productId }) : null),
  },
};
