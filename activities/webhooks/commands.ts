import { Channel, WebhookDelivery, WebhookEndpoint } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { raiseSettingsVersion } from '../../shared/db/store-settings.js';
import { HOUR_MS } from '../../shared/durations.js';
import { refuse } from '../../shared/problems.js';
import { DEFAULT_OVERLAP_HOURS, type WebhookChange } from '../../shared/webhooks/input.js';
import { newSecret } from '../../shared/webhooks/signing.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { assertChannelsExist, patched, required } from '../store/patch.js';

const notFound = (code: string) => refuse('NOT_FOUND', `There is no webhook endpoint "${code}".`, 'code');

const rotated = (endpoint: WebhookEndpoint, secret: string, overlapHours: number): WebhookEndpoint => ({
  ...endpoint,
  secret,
  previousSecret: overlapHours > 0 ? endpoint.secret : undefined,
  previousSecretExpiresAt: overlapHours > 0 ? new Date(Date.now() + overlapHours * HOUR_MS) : undefined,
});

/** True where the endpoint is new. One that is given no secret gets `spareSecret`. */
async function save(
  { engine: { keys }, tx }: CommandContext,
  { secret, ...change }: WebhookChange,
  spareSecret: string,
): Promise<boolean> {
  assertChannelsExist(await tx.findAll(Channel), change.channels);
  const stored = await tx.findOne(WebhookEndpoint, { code: change.code });
  const before = stored ?? {
    code: change.code,
    url: required(change.url, 'url'),
    events: [],
    channels: [],
    enabled: true,
    disabledReason: undefined,
    secret: secret ?? spareSecret,
    previousSecret: undefined,
    previousSecretExpiresAt: undefined,
  };
  const after = patched<WebhookEndpoint>(before, {
    ...change,
    disabledReason: change.enabled ? null : undefined,
  });
  const rotates = secret && keys.openText(secret) !== keys.openText(before.secret);
  await saveRows(tx, WebhookEndpoint, [rotates ? rotated(after, secret, DEFAULT_OVERLAP_HOURS) : after]);
  return !stored;
}

export async function saveWebhook(context: CommandContext, change: WebhookChange): Promise<void> {
  await save(context, change, context.engine.keys.sealText(newSecret()));
}

export const saveWebhookEndpoint: Handler<'saveWebhookEndpoint'> = async (context, { change, secret }) => {
  await raiseSettingsVersion(context.tx);
  return { isNew: await save(context, change, secret) };
};

export const rotateWebhookSecret: Handler<'rotateWebhookSecret'> = async (
  { tx },
  { code, secret, overlapHours },
) => {
  await raiseSettingsVersion(tx);
  const endpoint = (await tx.findOne(WebhookEndpoint, { code })) ?? notFound(code);
  await saveRows(tx, WebhookEndpoint, [rotated(endpoint, secret, overlapHours)]);
};

export const deleteWebhookEndpoint: Handler<'deleteWebhookEndpoint'> = async ({ tx }, { code }) => {
  await raiseSettingsVersion(tx);
  if ((await tx.nativeDelete(WebhookEndpoint, { code })) === 0) notFound(code);
};

/** The command's workflow then starts the new round. */
export const replayWebhookDelivery: Handler<'replayWebhookDelivery'> = async ({ tx }, { id }) => {
  const { endpoint } =
    (await tx.findOne(WebhookDelivery, { id })) ?? refuse('NOT_FOUND', 'There is no such delivery.', 'id');
  if (!(await tx.findOne(WebhookEndpoint, { code: endpoint, enabled: true })))
    refuse('INVALID_STATE', `The endpoint ${endpoint} is off. Enable it first.`, 'id');
  await tx.execute(
    `update webhook_delivery set round = round + 1, status = 'PENDING', next_attempt_at = null, ended_at = null
     where id = ?`,
    [id],
  );
};
