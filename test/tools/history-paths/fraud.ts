import { effectsOn, mark, reported } from '../../fraud/helpers.js';
import { riskifiedSimulator } from '../../simulators/riskified.js';

/** Gives `drive` an order that Riskified has yet to decide, and a way to decline it. */
const withSubmittedOrder = (drive) => async (store) => {
  const riskified = await riskifiedSimulator().start();
  const extensions = { riskified: { ...riskified.config(), flow: 'submit' } };
  await store.owner.apply({ channels: [{ code: 'guaranteed', currency: 'USD', extensions }] });
  const order = await store.guest.in('guaranteed').buy({ CORK: 1 });
  async function decline() {
    const url = `${store.guest.url}/channels/guaranteed/extensions/riskified/webhook`;
    await riskified.notify(url, { id: order.id, status: 'declined' });
    await effectsOn(store, order, 1);
  }
  return drive(store, order, decline).finally(() => riskified.stop());
};

export const FRAUD_PATHS = {
  'fraud-verdict': withSubmittedOrder(async (_store, _order, decline) => {
    await decline();
    return { type: 'lateVerdictWorkflow' };
  }),
  'order-blocked-late': withSubmittedOrder(async (_store, order, decline) => {
    await decline();
    return { id: order.workflowId };
  }),
  'fraud-reported': withSubmittedOrder(async (store, order) => {
    await mark(store, order, 'fraud');
    await reported(store, order);
    return { type: 'fraudReportWorkflow' };
  }),
};
