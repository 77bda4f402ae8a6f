import type { Logger } from 'pino';
import { CORE_PERMISSIONS } from '../auth/permissions.js';
import type { StrategyKind, StrategyRegistry } from '../strategies/registry.js';
import type { Extension, RegisterStrategy } from './definition.js';
import type { Settings } from '../strategies/context.js';
import { faultyExtension } from './faulty.js';

/** Registers each extension's strategies and fires its `onActivate`. Call it after the core's defaults are in. */
export async function activateExtensions(
  extensions: Extension[],
  strategies: StrategyRegistry,
  logger: Logger,
): Promise<void> {
  for (const { manifest, hooks, strategies: declared = {} } of extensions) {
    const register: RegisterStrategy<Settings> = (kind, strategy) =>
      strategies.register(kind, strategy, manifest.name);
    try {
      for (const [kind, list] of Object.entries(declared)) {
        for (const strategy of list) register(kind as StrategyKind, strategy);
      }
      await hooks?.onActivate?.({ register, logger: logger.child({ extension: manifest.name }) });
    } catch (error) {
      throw faultyExtension(`activate the extension ${manifest.name}`, error);
    }
  }
}

/** Every permission codename, with what it allows. */
export const knownPermissions = (extensions: Extension[]): Record<string, string> =>
  extensions.reduce((known, { manifest }) => ({ ...manifest.permissions, ...known }), CORE_PERMISSIONS);
