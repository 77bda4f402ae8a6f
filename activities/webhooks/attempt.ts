import { ApplicationFailure, ApplicationFailureCategory } from '@temporalio/common';
import type { Db } from '../../shared/db/database.js';
import { WebhookAttempt, WebhookDelivery, WebhookEndpoint } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { byCode, raiseSettingsVersion } from '../../shared/db/store-settings.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { DeliveryRound, DeliveryStatus } from '../../shared/webhooks/messages.js';
import { signedHeaders } from '../../shared/webhooks/signing.js';
import { send, type Reply } from './send.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const WAITS_MS = [
  5000,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  14 * HOUR,
  20 * HOUR,
  24 * HOUR,
];
const JITTER = 0.1;
const GONE = 410;
const MAX_OPEN_REQUESTS = 10;

const openRequests = new Map<string, number>();

/** An endpoint that hangs must not take up the activity slots that payments need. Waiting here is no attempt. */
async function inTurn<T>(endpoint: string, work: () => Promise<T>): Promise<T> {
  const open = () => openRequests.get(endpoint) ?? 0;
  if (open() >= MAX_OPEN_REQUESTS) {
    throw ApplicationFailure.create({
      message: `The endpoint ${endpoint} is busy`,
      category: ApplicationFailureCategory.BENIGN,
    });
  }
  openRequests.set(endpoint, open() + 1);
  return work().finally(() => openRequests.set(endpoint, open() - 1));
}

function secretsOf({ keys }: Engine, endpoint: WebhookEndpoint): string[] {
  const { secret, previousSecret, previousSecretExpiresAt: expiresAt } = endpoint;
  const overlaps = previousSecret && expiresAt && expiresAt > new Date();
  return (overlaps ? [secret, previousSecret] : [secret]).map((sealed) => keys.openText(sealed));
}

function judge(
  { statusCode = 0, retryAfterMs = 0 }: Reply,
  number: number,
): { status: DeliveryStatus; waitMs?: number } {
  if (statusCode >= 200 && statusCode < 300) return { status: 'DELIVERED' };
  const wait = WAITS_MS[number - 1];
  if (statusCode === GONE || wait === undefined) return { status: 'FAILED' };
  return {
    status: 'PENDING',
    waitMs: Math.max(Math.round(wait * (1 + JITTER * Math.random())), retryAfterMs),
  };
}

async function disable(tx: Db, { code, url }: WebhookEndpoint): Promise<void> {
  await raiseSettingsVersion(tx);
  const change = { enabled: false, disabledReason: 'It answered 410 Gone.' };
  await tx.nativeUpdate(WebhookEndpoint, { code, url }, change);
}

/** Gives the wait until the next attempt, where one is due. `now` is the workflow's time. */
export async function attemptDelivery(
  engine: Engine,
  { id, round }: DeliveryRound,
  number: number,
  now: number,
): Promise<number | undefined> {
  const { db, config } = engine;
  const key = { deliveryId: id, round, number };
  const made = await db.findOne(WebhookAttempt, key);
  if (made) return made.waitMs;
  const pending = { id, round, status: 'PENDING' } as const;
  const delivery = await db.findOne(WebhookDelivery, pending);
  if (!delivery) return undefined;
  const endpoint = byCode((await engine.settings.current(db)).webhooks, delivery.endpoint);
  if (!endpoint?.enabled) {
    await db.nativeUpdate(WebhookDelivery, pending, {
      status: 'CANCELLED',
      nextAttemptAt: null,
      endedAt: new Date(),
    });
    return undefined;
  }

  const { body } = delivery;
  const request = { url: endpoint.url, body, headers: signedHeaders(id, body, secretsOf(engine, endpoint)) };
  const started = performance.now();
  const reply = await inTurn(endpoint.code, () => send(request, config.PAWL_WEBHOOK_ALLOWED_NETWORKS));
  const durationMs = Math.round(performance.now() - started);
  const { status, waitMs } = judge(reply, number);

  return db.transactional(async (tx) => {
    if (reply.statusCode === GONE) await disable(tx, endpoint);
    // Meanwhile the endpoint may have been deleted, or another run of this attempt may have finished.
    if ((await tx.execute('select from webhook_delivery where id = ? for update', [id])).length === 0)
      return undefined;
    const first = await tx.findOne(WebhookAttempt, key);
    if (first) return first.waitMs;
    const { statusCode, response, error } = reply;
    await saveRows(tx, WebhookAttempt, [{ ...key, statusCode, response, error, durationMs, waitMs }]);
    await tx.nativeUpdate(WebhookDelivery, pending, {
      status,
      nextAttemptAt: waitMs ? new Date(now + durationMs + waitMs) : null,
      endedAt: waitMs ? null : new Date(),
    });
    return waitMs;
  });
}
