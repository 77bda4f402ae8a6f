import { PasswordReset } from '../../shared/db/entities/index.js';
import type { ResetRequest } from '../../shared/notifications/messages.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { queueResetMail } from '../auth/password-reset.js';
import { sendDue } from './send.js';
import { startSending } from './subscriber.js';

export const notificationActivities = (engine: Engine) => ({
  startSendingNotifications: (batch: string) => startSending(engine, batch),
  sendDueNotifications: (batch: string, now: number) => sendDue(engine, batch, now),
  queuePasswordReset: (request: ResetRequest, now: number) => queueResetMail(engine, request, now),
  async expirePasswordReset(requestId: string): Promise<void> {
    await engine.db.nativeDelete(PasswordReset, { requestId });
  },
});
