import { Checkout, Order, OrderLine, type Notification } from '../../shared/db/entities/index.js';
import { byCode, type StoreSettings } from '../../shared/db/store-settings.js';
import type { EventType, StoreEvent } from '../../shared/events/types.js';
import { DELIVERY_KINDS } from '../../shared/notifications/messages.js';
import { renderEmail, renderSms } from '../../shared/notifications/render.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { readRecipients } from './recipients.js';
import { valuesOf } from './values.js';

type Composed = Pick<Notification, 'id' | 'channel' | 'template' | 'medium' | 'recipient' | 'body'> &
  Partial<Pick<Notification, 'orderId' | 'subject' | 'html'>>;

export const templatesOn = ({ notificationTemplates }: StoreSettings, type: EventType) =>
  notificationTemplates.filter(({ event, enabled }) => enabled && event === type);

export const queued = (message: Composed, batch: string, now: Date) =>
  ({ ...message, batch, status: 'PENDING', attempts: 0, dueAt: now, createdAt: now }) as const;

/** A guest's link holds the id of their checkout, which is their only way to the order. */
async function readOrderUrls({ db, config }: Engine, orders: Order[]): Promise<Map<string, string>> {
  const base = config.PAWL_STOREFRONT_URL;
  if (!base) return new Map();
  const orderId = orders.filter(({ customerId }) => !customerId).map(({ id }) => id);
  const checkouts = await db.find(Checkout, { orderId }, { fields: ['orderId'] });
  return new Map(
    orders.map(({ id }) => {
      const checkout = checkouts.find((row) => row.orderId === id);
      return [id, `${base}/orders/${id}${checkout ? `?checkout=${checkout.id}` : ''}`];
    }),
  );
}

/** The messages that the events call for, with the same few statements however many they are. */
export async function compose(engine: Engine, events: StoreEvent[]): Promise<Composed[]> {
  const { db, config, keys, strategies } = engine;
  const settings = await engine.settings.current(db);
  const recipientsOf = await readRecipients(db, settings, events);
  const orderIds = events.flatMap(({ order }) => order?.id ?? []);
  const orders = await db.find(Order, { id: orderIds });
  const lines = await db.find(OrderLine, { orderId: orderIds }, { orderBy: { position: 'asc' } });
  const orderUrls = await readOrderUrls(engine, orders);

  const messages = new Map<string, Composed>();
  for (const event of events) {
    if ('notifyBuyer' in event.data && !event.data.notifyBuyer) continue;
    const channel = byCode(settings.channels, event.channel)!;
    const order = orders.find(({ id }) => id === event.order?.id);
    const ownLines = lines.filter(({ orderId }) => orderId === order?.id);
    const shared = {
      ...valuesOf(event, order, ownLines),
      orderUrl: order && orderUrls.get(order.id),
      storeName: channel.name,
      storefrontUrl: config.PAWL_STOREFRONT_URL,
      adminUrl: config.PAWL_ADMIN_URL,
    };
    const addressee = (order?.billingAddress ?? order?.shippingAddress)?.name;

    for (const template of templatesOn(settings, event.type)) {
      for (const { medium, address, name } of recipientsOf(event, template)) {
        if (!strategies.resolve(DELIVERY_KINDS[medium], { channel })) continue;
        const values = {
          ...shared,
          recipientName: name ?? (address === order?.email ? addressee : undefined),
        };
        const content =
          medium === 'email' ? renderEmail(template, values) : { body: renderSms(template, values) ?? '' };
        const id = keys.hash('notification', event.id, template.code, address);
        const about = { channel: channel.code, template: template.code, orderId: order?.id };
        messages.set(id, { id, medium, recipient: address, ...about, ...content });
      }
    }
  }
  return [...messages.values()];
}
