import { startReceiver } from '../../support/receiver.js';
import { until } from '../../support/until.js';

export const WEBHOOK_PATHS = {
  'command-with-channel': async ({ owner }) => {
    await owner.apply({ channels: [{ code: 'plain', name: 'Plain' }] });
    return { type: 'commandWorkflow' };
  },
  'webhook-events-dispatched': async ({ guest, owner, taskQueue }) => {
    const receiver = await startReceiver();
    await owner.apply({ webhooks: [{ code: 'crm', url: receiver.url, events: ['order.placed'] }] });
    await guest.buy({ CORK: 1 });
    await until('it arrives', () => receiver.requests.length > 0);
    await owner.apply({ webhooks: [{ code: 'crm', enabled: false }] });
    receiver.stop();
    return { id: `${taskQueue}-events` };
  },
  'webhook-retried': async ({ guest, owner }) => {
    const receiver = await startReceiver();
    receiver.answer = () => ({ status: receiver.requests.length === 1 ? 500 : 200 });
    await owner.apply({ webhooks: [{ code: 'erp', url: receiver.url, events: ['order.placed'] }] });
    await guest.buy({ CORK: 1 });
    const { id } = await until('it is delivered', async () => {
      const page = await owner.ask('{ webhookDeliveries(status: DELIVERED) { deliveries { id } } }');
      return page.deliveries[0];
    });
    await owner.apply({ webhooks: [{ code: 'erp', enabled: false }] });
    receiver.stop();
    return { id: `webhook-${id}-1` };
  },
};
