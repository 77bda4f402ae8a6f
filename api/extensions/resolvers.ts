import { z } from 'zod';
import { ChannelExtension, InstalledExtension } from '../../shared/db/entities/index.js';
import { sealConfig, showConfig } from '../../shared/extensions/config.js';
import { describeExtension } from '../../shared/extensions/describe.js';
import { code, optional } from '../../shared/input/fields.js';
import { parseInput } from '../../shared/input/parse.js';
import { configInput } from '../../shared/store/settings-input.js';
import { commandMutation } from '../command-mutation.js';
import { withProblems } from '../errors.js';
import type { Resolvers } from '../generated/types.js';
import { runCommand } from '../workflows.js';
import { adminViewsFor } from './admin-views.js';

const switchInput = z.object({ name: code, enabled: z.boolean(), config: optional(configInput) });

export const extensionResolvers: Resolvers = {
  Query: {
    adminViews: (_root, _args, context) => adminViewsFor(context),
    extensions: (_root, _args, { engine }) =>
      engine.extensions.map((extension) => describeExtension(extension, engine.strategies)),
  },
  Mutation: {
    setExtension: (_root, args, context) =>
      withProblems(() => {
        const { config = {}, ...input } = parseInput(switchInput, args);
        const sealed = sealConfig(config, context.engine.keys);
        return runCommand(context, 'setExtension', {
          ...input,
          channel: context.channel.code,
          config: sealed,
        });
      }),
    uninstallExtension: commandMutation('uninstallExtension', z.object({ name: code })),
  },
  Extension: {
    manifest: (description) => description,
    installed: async ({ name }, _args, { db }) => (await db.count(InstalledExtension, { name })) > 0,
    enabled: ({ name }, _args, { channel }) => channel.extensions.has(name),
    channels: ({ name }, _args, { settings }) =>
      settings.channels.filter(({ extensions }) => extensions.has(name)).map(({ code }) => code),
    config: async ({ name }, _args, { db, channel }) =>
      showConfig(
        (await db.findOne(ChannelExtension, { channel: channel.code, extension: name }))?.config ?? {},
      ),
  },
};
