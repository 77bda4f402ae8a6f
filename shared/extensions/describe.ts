import { z } from 'zod';
import type { StrategyRegistry } from '../strategies/registry.js';
import { jsonSchemaOf } from './config.js';
import type { Extension } from './definition.js';

/** The manifest as plain JSON, with the strategies that the extension registered. */
export function describeExtension({ manifest }: Extension, strategies: StrategyRegistry) {
  return {
    name: manifest.name,
    title: manifest.title,
    version: manifest.version,
    description: manifest.description,
    category: manifest.category,
    strategies: strategies.providedBy(manifest.name).map(({ kind, strategy }) => ({
      kind,
      name: strategy.name,
      config_schema: 'config' in strategy ? jsonSchemaOf(strategy.config as z.ZodType) : undefined,
    })),
    depends_on: manifest.depends_on ?? [],
    conflicts_with: manifest.conflicts_with ?? [],
    permissions: Object.keys(manifest.permissions ?? {}),
    config_schema: jsonSchemaOf(manifest.config_schema ?? z.object({})),
  };
}

export type ExtensionDescription = ReturnType<typeof describeExtension>;
