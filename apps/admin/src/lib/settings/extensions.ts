import type { ExtensionSettingsQuery } from '$graphql';
import { humanize } from '$lib/format';
import type { JsonSchema } from '$lib/forms';
import { isSecret } from '$lib/forms/schema/json-schema';

export type Extension = ExtensionSettingsQuery['extensions'][number];

interface Manifest {
  title?: string;
  config_schema: JsonSchema;
  strategies: Array<{ kind: string; name: string }>;
  depends_on: string[];
  conflicts_with: string[];
  permissions: string[];
}

export interface TableSetting {
  key: string;
  label: string;
  description?: string;
  /** Of one row. */
  schema: JsonSchema;
}

export const manifestOf = ({ manifest }: Extension) => manifest as Manifest;

export const titleOf = (extension: Extension) => manifestOf(extension).title ?? humanize(extension.name);

/** The settings that are lists of records, and can be saved apart from the rest. */
export function tablesOf(extension: Extension): TableSetting[] {
  const { properties = {}, required = [] } = manifestOf(extension).config_schema;
  return Object.entries(properties).flatMap(([key, { items, title, description }]) =>
    items?.properties && !required.includes(key) && !isSecret(items)
      ? [{ key, label: title ?? humanize(key), description, schema: items }]
      : [],
  );
}
