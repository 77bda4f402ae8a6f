import {
  linesInput,
  optional,
  parcelOf,
  refuse,
  text,
  z,
  type ActivityContext,
  type Line,
  type OrderDetails,
} from 'pawl/extension';
import type { Rate } from 'shippo';
import { carrier, quoteParcel } from './carrier.js';
import type { Config } from './config.js';
import type { Label } from './labels.js';

const measure = z.number().positive('Must be more than 0.').max(10_000, 'Must be at most 10000.');

export const labelInput = z.object({
  orderId: text(),
  idempotencyKey: text(255),
  lines: optional(linesInput),
  provider: optional(text()),
  service: optional(text()),
  parcel: optional(z.object({ pounds: measure, length: measure, width: measure, height: measure })),
});

export type LabelRequest = z.output<typeof labelInput> & { requestedBy?: string };

function goodsOf({ lines, whyNotShip }: OrderDetails, asked: Line[] | undefined) {
  if (whyNotShip) refuse('INVALID_STATE', whyNotShip);
  const stranger = asked?.find(({ sku }) => !lines.some((line) => line.sku === sku));
  if (stranger) refuse('NOT_FOUND', `The order has no line with the SKU "${stranger.sku}".`, 'lines');
  const goods = lines.flatMap((line) => {
    const { sku, toShip } = line;
    const quantity = asked?.reduce((units, one) => units + (one.sku === sku ? one.quantity : 0), 0) ?? toShip;
    if (quantity > toShip) refuse('INVALID_INPUT', `${sku}: only ${toShip} left to ship.`, 'lines');
    return quantity > 0 ? [{ ...line, quantity }] : [];
  });
  return goods.length > 0 ? goods : refuse('INVALID_STATE', 'The order has nothing to ship.');
}

function providerFor(order: OrderDetails, named: string | undefined, { providersOf }: ActivityContext) {
  const providers = providersOf(carrier);
  const found = providers.find(({ code }) => code === (named ?? order.shipping?.provider));
  if (found) return found;
  if (named || providers.length === 0)
    refuse('NOT_FOUND', 'This channel has no such Shippo provider.', 'provider');
  if (providers.length > 1)
    refuse('INVALID_INPUT', 'This channel has several Shippo providers. Name one.', 'provider');
  return providers[0]!;
}

function assertSender(settings: Config): void {
  const needsState = ['US', 'CA', 'AU'].includes(settings.origin_country);
  const needed = [
    'origin_name',
    'origin_street',
    'origin_city',
    ...(needsState ? (['origin_state'] as const) : []),
  ] as const;
  const missing = needed.filter((key) => !settings[key]);
  if (missing.length > 0) refuse('INVALID_STATE', `A label needs the provider's ${missing.join(', ')}.`);
}

/** The first is the cheapest. */
function pickRate(rates: Rate[], service: string | undefined): Rate {
  const rate = rates.find(({ servicelevel }) => !service || servicelevel.token === service);
  if (rate) return rate;
  const offered = [...new Set(rates.map(({ servicelevel }) => servicelevel.token))].join(', ') || 'nothing';
  const message = `Shippo has no rate${service ? ` for ${service}` : ''}. It offers ${offered}.`;
  return refuse('SHIPPING_UNAVAILABLE', message, 'service');
}

/** Picks a rate and stores it, once for the key. Gives the label's id. Nothing is bought yet. */
export async function requestLabel(request: LabelRequest, context: ActivityContext): Promise<string> {
  const { orders, sql, channel, signal } = context;
  const { idempotencyKey: key, parcel, requestedBy } = request;
  const { id: orderId } = await orders.read(request.orderId);
  const fingerprint = JSON.stringify([request.lines, request.provider, request.service, parcel]);
  const earlier = async () => {
    const [label] = await sql<Label>('select * from goshippo_label where order_id = ? and key = ?', [
      orderId,
      key,
    ]);
    if (label && label.fingerprint !== fingerprint)
      refuse('IDEMPOTENCY_CONFLICT', 'This key was used before with other input.', 'idempotencyKey');
    return label?.id;
  };
  const known = await earlier();
  if (known) return known;

  // Counted before the order is read, so a label that ships these goods meanwhile cannot go unseen.
  const ENDED = "select count(*) from goshippo_label where order_id = ? and status <> 'pending'";
  const [ended] = await sql<{ count: string }>(ENDED, [orderId]);
  const order = await orders.read(orderId);
  const goods = goodsOf(order, request.lines);
  const { code: provider, config: settings } = providerFor(order, request.provider, context);
  assertSender(settings);
  const address = order.shippingAddress ?? refuse('INVALID_STATE', 'The order has no shipping address.');
  const rates = await quoteParcel(
    settings,
    address,
    parcel ? { pounds: parcel.pounds, inches: parcel } : parcelOf(goods),
    signal,
  );
  const service =
    request.service ?? (order.shipping?.provider === provider ? order.shipping.service : undefined);
  const rate = pickRate(rates, service);

  const lines = JSON.stringify(goods.map(({ sku, quantity }) => ({ sku, quantity })));
  await sql(
    `insert into goshippo_label
       (order_id, key, fingerprint, channel, provider, requested_by, lines, rate_id, carrier, service, amount, currency)
     select ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ? where (${ENDED}) = ? on conflict do nothing`,
    [
      ...[orderId, key, fingerprint, channel.code, provider, requestedBy ?? null, lines],
      ...[rate.objectId, rate.provider, rate.servicelevel.token, rate.amount, rate.currency],
      ...[orderId, ended!.count],
    ],
  );
  return (
    (await earlier()) ??
    refuse('INVALID_STATE', 'Another label for this order is being bought. Try again shortly.')
  );
}
