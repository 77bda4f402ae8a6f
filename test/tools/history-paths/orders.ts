import { change, movements, orderWhen, tryChange } from '../../support/orders.js';
import { pay } from './store.js';

async function order({ guest, owner }, input, commands) {
  const placed = await guest.buy({ CORK: 3 }, input);
  for (const [name, args] of commands) await change(owner, name, placed, args);
  return { id: placed.workflowId, placed };
}

export const ORDER_PATHS = {
  'order-waiting': async (store) => ({
    ...(await order(store, {}, [['modifyOrder', { lines: { CORK: 4 } }]])),
    stillRuns: true,
  }),
  'order-edited-and-captured': (store) =>
    order(store, {}, [['modifyOrder', { lines: { CORK: 4 } }], ['fulfillOrder'], ['captureOrder']]),
  'order-cancelled': (store) => order(store, {}, [['cancelOrder']]),
  'order-refunded': (store) => order(store, pay('at-once'), [['refundOrder']]),
  'order-refund-awaits-settlement': (store) =>
    order(store, pay('unsettled'), [['refundOrder', { amount: '5.00' }]]),
  'order-hold-released': (store) =>
    order(store, pay('test', 'hold'), [['adminReleaseFraudHold'], ['captureOrder']]),
  'order-commands-race': async (store) => {
    const { id, placed } = await order(store, {}, []);
    await Promise.all(['cancelOrder', 'captureOrder'].map((name) => tryChange(store.owner, name, placed)));
    return { id };
  },
  'order-renewed': async (store) => {
    const { id, placed } = await order(store, pay('brief'), []);
    await orderWhen(store.owner, placed, 'the hold is renewed', (now) =>
      movements(now).some((movement) => movement.startsWith('void voided')),
    );
    await change(store.owner, 'cancelOrder', placed);
    return { id };
  },
};
