import { lexicographicSortSchema, printSchema } from 'graphql';
import { buildSchema } from '../../api/schema.js';
import { discoverExtensions } from '../../shared/extensions/discover.js';

/** This folder has no extensions or packages of its own, so only the bundled ones are found. */
export const BUNDLED = await discoverExtensions(import.meta.dirname);

export const SCHEMA_FILE = new URL('../../schema.graphql', import.meta.url);

export const printedSchema = () =>
  `# Written by "npm run schema" from the files in api/ and the bundled extensions.\n\n${printSchema(lexicographicSortSchema(buildSchema(BUNDLED)))}\n`;
