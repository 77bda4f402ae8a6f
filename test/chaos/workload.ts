import { seededRandom } from '../simulators/authorize-net/random.js';
import { SKUS } from './shop.js';

export function dice(seed, purpose) {
  const random = seededRandom(seed, purpose);
  const below = (limit) => Math.floor(random() * limit);
  return {
    below,
    chance: (share) => random() < share,
    pick: (items) => items[below(items.length)],
    shuffle: (items) =>
      items
        .map((item) => [random(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}

const randomLines = ({ shuffle, below }) =>
  shuffle(SKUS)
    .slice(0, 1 + below(2))
    .map((sku) => ({ sku, quantity: 1 + below(3) }));

const BAD_CARDS = [
  { outcome: 'decline' },
  { outcome: 'hold' },
  { outcome: 'hold-unauthorized' },
  { cvv: 'mismatch' },
];

export function randomPurchase(roll, number) {
  const isScreened = roll.chance(0.15);
  return {
    email: `${isScreened && roll.chance(0.3) ? 'fraud' : 'buyer'}-${number}@example.com`,
    channel: isScreened ? 'screened' : 'plain',
    method: roll.chance(0.6) ? 'authorize' : 'capture',
    card: roll.chance(0.25) ? roll.pick(BAD_CARDS) : {},
    lines: randomLines(roll),
    viaCart: roll.chance(0.15),
    coupons: ['SCARCE', 'TENTH'].filter(() => roll.chance(0.15)),
    credit: roll.chance(0.2) ? `${1 + roll.below(80)}.00` : undefined,
  };
}

/** One of the commands that are open on the order, if any is. */
export function randomCommand(roll, { actions, lines }) {
  const oneUnit = [{ sku: roll.pick(lines).sku, quantity: 1 }];
  const amount = `${1 + roll.below(9)}.${10 + roll.below(90)}`;
  const choices = {
    modify: ['modifyOrder', { lines: randomLines(roll) }, { lines: randomLines(roll) }],
    capture: ['captureOrder', {}, { amount }],
    cancel: ['cancelOrder', {}],
    refund: [
      'refundOrder',
      { restock: true },
      { amount },
      { lines: oneUnit, restock: true },
      { amount, toStoreCredit: true },
    ],
    fulfill: ['fulfillOrder', {}, { lines: oneUnit }],
    releaseFraudHold: ['adminReleaseFraudHold', {}, {}],
  };
  return roll.pick(
    actions.flatMap((action) => {
      const [name, ...variants] = choices[action];
      return variants.map((args) => ({ name, args }));
    }),
  );
}
