import { Notification } from '../../shared/db/entities/index.js';
import { byCode, type StoreSettings } from '../../shared/db/store-settings.js';
import { RESET_TEMPLATE } from '../../shared/notifications/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { deliver, type Attempt } from './deliver.js';

/** After each try. The last is only for one whose worker died. Each outlasts a send, so two tries never overlap. */
const WAIT_MINUTES = [1, 5, 15, 60, 240, 720, 1];
/** As many as fit into the link's lifetime. */
const RESET_TRIES = 4;
const AT_ONCE = 8;
/** No send starts after this, so that the activity ends in time. */
const ROUND_MS = 60_000;

const triesOf = ({ template }: Notification): number =>
  template === RESET_TEMPLATE ? RESET_TRIES : WAIT_MINUTES.length;

/** A provider's words, which PostgreSQL must not refuse. */
const storable = (said: string): string => `${said}`.slice(0, 500).replace(/[\0\p{Surrogate}]/gu, '');

async function record({ db }: Engine, message: Notification, attempt: Attempt): Promise<void> {
  const { id, batch, attempts, dueAt } = message;
  const { delivery } = attempt;
  if (attempt.status === 'sent') {
    const providerId = attempt.providerId && storable(attempt.providerId);
    const sent = { status: 'SENT', sentAt: new Date(), error: null, delivery, providerId } as const;
    await db.nativeUpdate(Notification, { id }, sent);
    return;
  }
  const isFinal = attempt.status === 'rejected' || attempts >= triesOf(message);
  await db.nativeUpdate(
    Notification,
    { id, batch, attempts, status: 'PENDING' },
    { status: isFinal ? 'FAILED' : 'PENDING', error: storable(attempt.reason), delivery, dueAt },
  );
}

async function tryOnce(engine: Engine, settings: StoreSettings, message: Notification, now: number) {
  const { db } = engine;
  const { id, batch, attempts } = message;
  const channel = byCode(settings.channels, message.channel);
  if (!channel || attempts >= triesOf(message)) {
    const reason = channel ? 'The last try was cut short, and may have arrived.' : 'Its channel is gone.';
    return record(engine, message, { status: 'rejected', reason, delivery: message.delivery });
  }
  // The try and the time of the next are stored first. Of two runs that overlap, one gets past this.
  const claim = { attempts: attempts + 1, dueAt: new Date(now + WAIT_MINUTES[attempts]! * 60_000) };
  if ((await db.nativeUpdate(Notification, { id, batch, attempts, status: 'PENDING' }, claim)) === 0) return;
  const attempt = await deliver({ engine, db, settings, channel }, message);
  const dueAt = new Date(Math.max(claim.dueAt.getTime(), now + (attempt.retryAfterMs ?? 0)));
  await record(engine, { ...message, ...claim, dueAt }, attempt);
}

/** Tries each message of the batch that is due. Gives the time when the next is, or null where none is left. */
export async function sendDue(engine: Engine, batch: string, workflowNow: number): Promise<number | null> {
  const { db } = engine;
  const started = Date.now();
  const now = () => Math.max(workflowNow, Date.now());
  const settings = await engine.settings.current(db);
  const pending = { batch, status: 'PENDING' } as const;
  const due = await db.find(Notification, {
    ...pending,
    $or: [{ attempts: 0 }, { dueAt: { $lte: new Date(now()) } }],
  });

  async function lane(): Promise<void> {
    while (due.length > 0 && Date.now() - started < ROUND_MS)
      await tryOnce(engine, settings, due.shift()!, now());
  }
  const lanes = await Promise.allSettled(Array.from({ length: AT_ONCE }, lane));
  for (const ended of lanes) if (ended.status === 'rejected') throw ended.reason;

  const next = await db.findOne(Notification, pending, { fields: ['dueAt'], orderBy: { dueAt: 'asc' } });
  return next?.dueAt.getTime() ?? null;
}
