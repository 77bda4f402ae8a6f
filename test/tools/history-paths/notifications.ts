import { defineExtension } from '../../../shared/extension-api.js';
import { mutate } from '../../auth/helpers.js';
import { logged } from '../../notifications/helpers.js';
import { until } from '../../support/until.js';

/** Takes every mail, but for the addresses `busy@…` and `gone@…`. */
export const postbox = defineExtension({
  manifest: { name: 'postbox', version: '1.0.0', description: 'Takes mail.', category: 'communication' },
  strategies: {
    emailDelivery: [
      {
        name: 'postbox',
        send({ to }) {
          if (to.startsWith('busy@')) throw new Error('Try later');
          return to.startsWith('gone@') ? { status: 'rejected', reason: 'No such user' } : { status: 'sent' };
        },
      },
    ],
  },
});

async function mailing({ guest, owner }) {
  await owner.apply({ channels: [{ code: 'mailing', currency: 'USD', extensions: { postbox: {} } }] });
  return guest.in('mailing');
}

async function mailed(context, email, check) {
  await (await mailing(context)).buy({ CORK: 1 }, { email });
  return logged(context.owner, email, 'order_placed', check);
}

export const NOTIFICATION_PATHS = {
  async 'notifications-sent'(context) {
    await mailed(context, 'reader@example.com');
    return { type: 'sendNotificationsWorkflow' };
  },
  async 'notifications-dispatched'(context) {
    await mailed(context, 'first@example.com');
    return { type: 'dispatchEventsWorkflow' };
  },
  async 'notifications-waiting'(context) {
    await mailed(context, 'busy@example.com', ({ error }) => error);
    return { type: 'sendNotificationsWorkflow', stillRuns: true };
  },
  async 'command-resend'(context) {
    const { id } = await mailed(context, 'gone@example.com');
    await mutate(context.owner, 'resendNotification', { id });
    const query = "WorkflowId STARTS_WITH 'command-resendNotification'";
    return until('the command is listed', async () => {
      for await (const { workflowId } of context.temporal.workflow.list({ query })) return { id: workflowId };
    });
  },
  async 'password-reset'(context) {
    const email = 'forgetful@example.com';
    await context.owner.apply({ customers: [{ email }] });
    await mutate(await mailing(context), 'requestPasswordReset', { email });
    await logged(context.owner, email, 'password_reset');
    return { type: 'passwordResetWorkflow', stillRuns: true };
  },
};
