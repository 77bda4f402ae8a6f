import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { Notification, NotificationPreference, User } from '../../shared/db/entities/index.js';
import { code, optional, text, uuid } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { phone } from '../../shared/input/phone.js';
import { checkChange } from '../../shared/notifications/check.js';
import { DEFAULT_TEMPLATES } from '../../shared/notifications/defaults/index.js';
import { templateInput, TEXT_FIELDS } from '../../shared/notifications/input.js';
import { DEFAULT_PREFERENCE, templatesFor } from '../../shared/notifications/preferences.js';
import { renderEmail, renderSms, textAsHtml } from '../../shared/notifications/render.js';
import { templateOf } from '../../shared/notifications/templates.js';
import { exampleValues, fieldsOf, VARIABLES } from '../../shared/notifications/variables.js';
import { requirePermission } from '../access.js';
import type { Context } from '../context.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';
import { saveOne } from '../store/apply.js';
import { runCommand } from '../workflows.js';

const preferenceInput = z.object({
  userId: uuid,
  template: code,
  email: optional(z.boolean()),
  sms: optional(z.boolean()),
});

const LOG_SORTS = {
  created_at: 'createdAt',
  recipient: 'recipient',
  template: 'template',
  status: 'status',
} as const;

const saveTemplate = saveOne('notificationTemplates');
const DEFAULT_TEXTS = Object.fromEntries(TEXT_FIELDS.map((field) => [field, null]));

function whosePreferences({ caller }: Context, userId: string | null | undefined): string {
  if (userId && userId.toLowerCase() !== caller.userId) requirePermission(caller, 'settings.edit');
  return userId || caller.userId!;
}

function preview({ settings, channel }: Context, input: unknown) {
  const change = parseInput(templateInput, input);
  const template = templateOf(settings.notificationTemplates, change.code);
  checkChange(template, change);
  const original = templateOf(DEFAULT_TEMPLATES, change.code);
  const changed = TEXT_FIELDS.filter((field) => change[field] !== undefined);
  const texts = {
    ...template,
    ...Object.fromEntries(changed.map((field) => [field, change[field] ?? original[field]])),
  };
  const values = { ...exampleValues(template.variables), storeName: channel.name };
  const mail = renderEmail(texts, values);
  return { ...mail, html: mail.html ?? textAsHtml(mail.body), sms: renderSms(texts, values) };
}

export const notificationResolvers: Resolvers = {
  Query: {
    notificationTemplates: (_root, _args, { settings }) =>
      settings.notificationTemplates.map((template) => ({
        ...template,
        variables: template.variables.map((name) => ({ name, ...VARIABLES[name], fields: fieldsOf(name) })),
      })),
    previewNotificationTemplate: (_root, { input }, context) =>
      withProblems(() => Promise.resolve(preview(context, input))),
    async notificationLogs(_root, { status, template, orderId, search, ...page }, { db }) {
      if (orderId && !uuid.safeParse(orderId).success) return { logs: [], total: 0 };
      const like = search ? { $ilike: containing(search) } : undefined;
      const [rows, total] = await db.findAndCount(
        Notification,
        {
          ...(status && { status }),
          ...(template && { template }),
          ...(orderId && { orderId }),
          ...(like && { $or: [{ recipient: like }, { subject: like }] }),
        },
        {
          ...pageOf(page),
          exclude: ['html'],
          orderBy: sortOf(page, LOG_SORTS, { createdAt: 'desc', id: 'asc' }),
        },
      );
      const logs = rows.map((row) => ({
        ...row,
        nextAttemptAt: row.status === 'PENDING' ? row.dueAt : null,
      }));
      return { logs, total };
    },
    async notificationPreferences(_root, args, context) {
      const { db, settings } = context;
      const userId = uuid.safeParse(whosePreferences(context, args.userId)).data;
      const user = userId && (await db.findOne(User, { id: userId }));
      if (!user) return [];
      const stored = await db.find(NotificationPreference, { userId });
      const enabled = settings.notificationTemplates.filter((template) => template.enabled);
      return templatesFor(user, enabled, settings.roles).map(({ code: template, description }) => ({
        ...(stored.find((row) => row.template === template) ?? DEFAULT_PREFERENCE),
        template,
        description,
      }));
    },
  },
  Mutation: {
    updateNotificationTemplate: saveTemplate,
    resetNotificationTemplate: (root, args, context, info) =>
      saveTemplate(root, { input: { ...args, ...DEFAULT_TEXTS } }, context, info),
    updateNotificationPreference: (_root, args, context) =>
      withProblems(() => {
        const input = parseInput(preferenceInput, {
          ...args,
          userId: whosePreferences(context, args.userId),
        });
        return runCommand(context, 'setNotificationPreference', input);
      }),
    updateMyPhone: (_root, args, context) =>
      withProblems(() => {
        const input = parseInput(z.object({ phone: phone.nullable().default(null) }), args);
        return runCommand(context, 'setPhone', input);
      }),
    resendNotification: (_root, args, context) =>
      withProblems(() => {
        const { id } = parseInput(z.object({ id: text() }), args);
        return runCommand(context, 'resendNotification', { id, batch: randomUUID() });
      }),
  },
};
