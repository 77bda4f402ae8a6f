import { ALL_PERMISSIONS, holds } from '../../shared/auth/permissions.js';
import { lockName } from '../../shared/db/database.js';
import {
  Notification,
  NotificationPreference,
  Role,
  TemplateOverride,
  User,
} from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { checkChange } from '../../shared/notifications/check.js';
import { DEFAULT_TEMPLATES } from '../../shared/notifications/defaults/index.js';
import type { TemplateChange } from '../../shared/notifications/input.js';
import { RESET_TEMPLATE } from '../../shared/notifications/messages.js';
import { DEFAULT_PREFERENCE, templatesFor } from '../../shared/notifications/preferences.js';
import { templateOf } from '../../shared/notifications/templates.js';
import { refuse } from '../../shared/problems.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { patched } from '../store/patch.js';

export async function saveTemplate({ tx, caller }: CommandContext, change: TemplateChange): Promise<void> {
  const { code } = change;
  checkChange(templateOf(DEFAULT_TEMPLATES, code), change);
  // Its words could talk any user, an owner too, into passing the link on.
  if (code === RESET_TEMPLATE && !holds(caller.permissions, ALL_PERMISSIONS))
    refuse('NOT_ALLOWED', 'Only a holder of every permission may change the password reset.', 'code');
  const stored = (await tx.findOne(TemplateOverride, { code })) ?? { code };
  await saveRows(tx, TemplateOverride, [patched<TemplateChange>(stored, change)]);
}

export const setNotificationPreference: Handler<'setNotificationPreference'> = async ({ tx }, change) => {
  const { userId, template } = change;
  await lockName(tx, `preferences:${userId}`);
  const user = (await tx.findOne(User, { id: userId })) ?? refuse('NOT_FOUND', 'No such user.', 'userId');
  const chosen = templateOf(DEFAULT_TEMPLATES, template, 'template');
  if (template === RESET_TEMPLATE) refuse('NOT_ALLOWED', 'A password reset is always mailed.', 'template');
  if (templatesFor(user, [chosen], await tx.findAll(Role)).length === 0)
    refuse('INVALID_STATE', `"${template}" is not sent to this user.`, 'template');
  if (change.sms && !user.phone) refuse('INVALID_STATE', 'The user has no phone number yet.', 'sms');
  const stored = await tx.findOne(NotificationPreference, { userId, template });
  await saveRows(tx, NotificationPreference, [
    patched(stored ?? { userId, template, ...DEFAULT_PREFERENCE }, change),
  ]);
};

export const setPhone: Handler<'setPhone'> = async ({ tx, caller }, { phone }) => {
  await lockName(tx, `email:${caller.email}`);
  await tx.nativeUpdate(User, { id: caller.userId }, { phone });
};

export const resendNotification: Handler<'resendNotification'> = async ({ tx }, { id, batch }) => {
  const message = (await tx.findOne(Notification, { id })) ?? refuse('NOT_FOUND', 'No such message.', 'id');
  if (message.template === RESET_TEMPLATE)
    refuse('NOT_ALLOWED', 'A password reset is not sent again. The user can ask for a new one.', 'id');
  const again = { status: 'PENDING', batch, attempts: 0, dueAt: new Date() } as const;
  if ((await tx.nativeUpdate(Notification, { id, status: 'FAILED' }, again)) === 0)
    refuse('INVALID_STATE', 'Only a message that has failed can be sent again.', 'id');
};
