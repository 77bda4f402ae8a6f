import { toOutcome, VendorError, type ActivityContext } from 'pawl/extension';
import type { Transaction } from 'shippo';
import { callShippo, hadNoEffect } from './client.js';
import { readLabel, settingsOf, type Label } from './labels.js';

/** Shippo has no idempotency key, so only the try that sets `is_sent` may buy. Undefined for any other. */
async function buyOnce(label: Label, context: ActivityContext): Promise<Transaction | undefined> {
  const { sql, signal } = context;
  const settings = settingsOf(label, context);
  const won = await sql(
    "update goshippo_label set is_sent = true where id = ? and status = 'pending' and not is_sent returning 1",
    [label.id],
  );
  if (won.length === 0) return undefined;
  try {
    return await callShippo(settings, signal, (shippo) =>
      shippo.transactions.create({
        rate: label.rate_id,
        async: false,
        labelFileType: settings.label_file_type,
        metadata: label.id,
      }),
    );
  } catch (error) {
    if (hadNoEffect(error)) await sql('update goshippo_label set is_sent = false where id = ?', [label.id]);
    throw error;
  }
}

async function findPurchase(label: Label, context: ActivityContext): Promise<Transaction | undefined> {
  const { transaction_id: id, rate_id: rate } = label;
  return callShippo(settingsOf(label, context), context.signal, async (shippo) =>
    // The rate is this label's alone, and was bought at most once.
    id ? shippo.transactions.get(id) : (await shippo.transactions.list({ rate })).results?.[0],
  );
}

export const purchaseActivities = {
  /** True once there is a label. It throws for as long as that is not known. */
  async purchase(id: string, context: ActivityContext): Promise<boolean> {
    const { sql } = context;
    const label = await readLabel(sql, id);
    if (label.status !== 'pending') return false;
    if (label.tracking_number) return true;
    const found = (await buyOnce(label, context)) ?? (await findPurchase(label, context));
    await sql('update goshippo_label set transaction_id = coalesce(?, transaction_id) where id = ?', [
      found?.objectId ?? null,
      id,
    ]);
    if (found?.status === 'ERROR') {
      const reasons = found.messages?.map(({ text }) => text).join(' ');
      await sql("update goshippo_label set status = 'failed', message = ? where id = ?", [
        reasons || 'Shippo gave no reason.',
        id,
      ]);
      return false;
    }
    if (found?.status !== 'SUCCESS' || !found.labelUrl || !found.trackingNumber)
      throw new VendorError(`Shippo shows the purchase as ${found?.status ?? 'missing'}.`, {
        retryable: true,
      });
    await sql('update goshippo_label set label_url = ?, tracking_number = ?, tracking_url = ? where id = ?', [
      found.labelUrl,
      found.trackingNumber,
      /^https?:\/\/\S+$/.test(found.trackingUrlProvider ?? '') ? found.trackingUrlProvider : null,
      id,
    ]);
    return true;
  },

  async shipLabel(id: string, { sql, orders }: ActivityContext): Promise<void> {
    const { order_id: orderId, lines, carrier, tracking_number, tracking_url } = await readLabel(sql, id);
    const shipment = {
      key: id,
      lines,
      carrier,
      trackingNumber: tracking_number!,
      trackingUrl: tracking_url ?? undefined,
    };
    const { value: shipmentId, problems } = await toOutcome(() => orders.ship(orderId, shipment));
    const message = problems?.map((problem) => problem.message).join(' ');
    if (message)
      await orders.flag(
        orderId,
        id,
        `The label ${tracking_number} was bought, but the order could not be marked as shipped. ${message} Ship it with fulfillOrder, or refund the label at Shippo.`,
      );
    await sql(
      "update goshippo_label set status = 'purchased', shipment_id = ?, is_followed = ?, message = ? where id = ?",
      [shipmentId ?? null, !problems, message ?? null, id],
    );
  },

  async giveUp(
    { id, reason }: { id: string; reason: string },
    { sql, orders }: ActivityContext,
  ): Promise<void> {
    const [label] = await sql<Label>(
      `update goshippo_label set status = case when is_sent then 'unknown' else 'failed' end, message = ?
       where id = ? and status in ('pending', 'unknown') returning *`,
      [reason, id],
    );
    if (label?.status === 'unknown')
      await orders.flag(
        label.order_id,
        id,
        `A label may have been bought for this order. ${reason} Look at Shippo for the metadata ${id} before you buy another.`,
      );
  },
};
