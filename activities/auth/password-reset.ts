import { newToken } from '../../shared/auth/secrets.js';
import { lockName } from '../../shared/db/database.js';
import { Notification, PasswordReset, SignOnLink, User } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { byCode } from '../../shared/db/store-settings.js';
import { RESET_LIFETIME_MS, RESET_TEMPLATE, type ResetRequest } from '../../shared/notifications/messages.js';
import { renderEmail } from '../../shared/notifications/render.js';
import { templateOf } from '../../shared/notifications/templates.js';
import { refuse } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import type { Handler } from '../commands/context.js';
import { queued } from '../notifications/compose.js';
import { writeUser } from './save-users.js';

const MAILS_PER_LIFETIME = 3;

export interface ResetToken {
  token: string;
  /** Missing where the store has not said where its apps are. */
  link?: string;
}

/** False where the address has no active user who may have a password, or has had its share of mails. */
export function queueResetMail(engine: Engine, request: ResetRequest, now: number): Promise<boolean> {
  const { id: batch, email, channel } = request;
  return engine.db.transactional(async (tx) => {
    await lockName(tx, `email:${email}`);
    if ((await tx.count(Notification, { batch })) > 0) return true;
    const user = await tx.findOne(User, { email, active: true });
    if (!user) return false;
    // A password would let them in after their provider has stopped doing so.
    if (!user.passwordHash && (await tx.count(SignOnLink, { userId: user.id })) > 0) return false;
    const mails = { template: RESET_TEMPLATE, recipient: email };
    const recent = await tx.count(Notification, {
      ...mails,
      createdAt: { $gt: new Date(now - RESET_LIFETIME_MS) },
    });
    if (recent >= MAILS_PER_LIFETIME) return false;

    const { channels, notificationTemplates } = await engine.settings.current(tx);
    const template = templateOf(notificationTemplates, RESET_TEMPLATE);
    const { subject, body } = renderEmail(template, { storeName: byCode(channels, channel)?.name });
    const id = engine.keys.hash('notification', batch, RESET_TEMPLATE, email);
    await saveRows(tx, Notification, [
      queued({ ...mails, id, channel, medium: 'email', subject, body }, batch, new Date(now)),
    ]);
    return true;
  });
}

/** Only the activity that sends the mail ever has the token. Null where the request has lapsed. */
export async function issueResetToken(
  { db, config }: Engine,
  mail: Notification,
): Promise<ResetToken | null> {
  const expiresAt = new Date(mail.createdAt.getTime() + RESET_LIFETIME_MS);
  const user = await db.findOne(User, { email: mail.recipient, active: true });
  if (!user || expiresAt <= new Date()) return null;
  const { token, tokenHash } = newToken('reset');
  await db.insert(PasswordReset, { tokenHash, requestId: mail.batch, userId: user.id, expiresAt });
  const base = user.kind === 'staff' ? config.PAWL_ADMIN_URL : config.PAWL_STOREFRONT_URL;
  return { token, link: base && `${base}/reset-password?token=${token}` };
}

const refuseToken = (): never =>
  refuse('INVALID_CREDENTIALS', 'This link is used, expired or incomplete. Ask for a new one.', 'token');

export const resetPassword: Handler<'resetPassword'> = async ({ tx }, { tokenHash, passwordHash }) => {
  const { userId: id } = (await tx.findOne(PasswordReset, { tokenHash })) ?? refuseToken();
  const { email } = await tx.findOneOrFail(User, { id });
  await lockName(tx, `email:${email}`);
  if ((await tx.nativeDelete(PasswordReset, { tokenHash, expiresAt: { $gt: new Date() } })) === 0)
    refuseToken();
  const user = (await tx.findOne(User, { id, active: true })) ?? refuseToken();
  await writeUser(tx, user, { email, password: passwordHash });
  return { email };
};
