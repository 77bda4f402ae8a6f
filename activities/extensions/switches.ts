import { z } from 'zod';
import { Channel, ChannelExtension, InstalledExtension } from '../../shared/db/entities/index.js';
import { saveRows } from '../../shared/db/save-rows.js';
import { byCode, raiseSettingsVersion, readSettings } from '../../shared/db/store-settings.js';
import { mergeConfig } from '../../shared/extensions/config.js';
import type { Extension } from '../../shared/extensions/definition.js';
import { mapFields, refuse, within } from '../../shared/problems.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { forbids, orAllow } from '../../shared/runtime/production.js';
import type { Settings } from '../../shared/strategies/context.js';
import { assertMayConfigureMail } from '../auth/mail-settings.js';
import { assertMayConfigureSignOn } from '../auth/sign-on-settings.js';
import type { CommandContext, Handler } from '../commands/context.js';
import { fireHook, installOnce } from './lifecycle.js';

type Switches = Record<string, { enabled: boolean; config: Settings }>;

function findExtension({ extensions }: Engine, name: string, field: string): Extension {
  const names = extensions.map(({ manifest }) => manifest.name).join(', ');
  return (
    extensions.find(({ manifest }) => manifest.name === name) ??
    refuse('NOT_FOUND', `There is no extension "${name}". Found: ${names}.`, field)
  );
}

/** Judges the channel as it will be, so one change can swap an extension for its rival. */
function assertCompatible(extensions: Extension[], on: Set<string>, changed: Switches): void {
  for (const { name, depends_on = [], conflicts_with = [] } of extensions.map(({ manifest }) => manifest)) {
    if (!on.has(name)) continue;
    const blame = (other: string) => (Object.hasOwn(changed, name) ? name : other);
    const missing = depends_on.find((other) => !on.has(other));
    if (missing)
      refuse('INVALID_STATE', `${name} needs ${missing} to be on in this channel.`, blame(missing));
    const rival = conflicts_with.find((other) => on.has(other));
    if (rival) refuse('INVALID_STATE', `${name} cannot be on together with ${rival}.`, blame(rival));
  }
}

export async function switchExtensions(
  context: CommandContext,
  channel: string,
  switches: Switches,
): Promise<void> {
  const { engine, tx } = context;
  const { extensions: before, missingExtensions } = byCode(
    (await readSettings(tx, engine)).channels,
    channel,
  )!;
  const after = new Set(before.keys());
  for (const [name, { enabled }] of Object.entries(switches)) {
    if (!enabled && missingExtensions.includes(name))
      await tx.nativeUpdate(ChannelExtension, { channel, extension: name }, { enabled });
    else findExtension(engine, name, name);
    if (enabled) after.add(name);
    else after.delete(name);
  }
  assertCompatible(engine.extensions, after, switches);

  // In load order, so that an extension is installed after those it depends on.
  for (const extension of engine.extensions.filter(({ manifest }) =>
    Object.hasOwn(switches, manifest.name),
  )) {
    const { name, config_schema: schema = z.object({}) } = extension.manifest;
    const { enabled, config: changes } = switches[name]!;
    await within(name, async () => {
      if (enabled && extension.manifest.test_only && forbids(engine.config, 'test-extensions'))
        refuse(
          'INVALID_STATE',
          `${name} is only for tests. Leave it off in production, ${orAllow('test-extensions')}`,
        );
      const stored = (await tx.findOne(ChannelExtension, { channel, extension: name }))?.config ?? {};
      const onlySwitchesOff = !enabled && Object.keys(changes).length === 0;
      const config = onlySwitchesOff ? stored : mergeConfig(schema, stored, changes, engine.keys);
      if (!onlySwitchesOff) {
        const change = { before: stored, after: config };
        await assertMayConfigureSignOn(context, extension.manifest, change);
        assertMayConfigureMail(context, name, change, enabled && !before.has(name));
      }
      await saveRows(tx, ChannelExtension, [{ channel, extension: name, enabled, config }]);
      if (enabled) await installOnce(engine, tx, extension);
      else if (before.has(name)) {
        await fireHook(engine, tx, extension, (hooks, hookContext) =>
          hooks.onDeactivate?.({ ...hookContext, channel }),
        );
      }
    });
  }
}

export const setExtension: Handler<'setExtension'> = async (context, { channel, name, enabled, config }) => {
  await raiseSettingsVersion(context.tx);
  const found = await context.tx.nativeUpdate(Channel, { code: channel }, { isStarter: false });
  if (found === 0) refuse('NOT_FOUND', `There is no channel "${channel}".`, 'channel');
  await mapFields(
    (field) => (field?.startsWith(`${name}.`) ? `config${field.slice(name.length)}` : 'name'),
    () => switchExtensions(context, channel, { [name]: { enabled, config } }),
  );
};

export const uninstallExtension: Handler<'uninstallExtension'> = async ({ engine, tx }, { name }) => {
  await raiseSettingsVersion(tx);
  const extension = findExtension(engine, name, 'name');
  const user = (await readSettings(tx, engine)).channels.find((channel) => channel.extensions.has(name));
  if (user)
    refuse('INVALID_STATE', `${name} is on in the channel ${user.code}. Switch it off first.`, 'name');
  if ((await tx.nativeDelete(InstalledExtension, { name })) === 0)
    refuse('INVALID_STATE', `${name} is not installed.`, 'name');
  await tx.nativeUpdate(ChannelExtension, { extension: name }, { config: {} });
  await fireHook(engine, tx, extension, (hooks, context) => hooks.onUninstall?.(context));
};
