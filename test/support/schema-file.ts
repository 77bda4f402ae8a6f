import { lexicographicSortSchema, printSchema } from 'graphql';
import { buildSchema } from '../../api/schema.js';

export const SCHEMA_FILE = new URL('../../schema.graphql', import.meta.url);

export const printedSchema = () =>
  `# Written by "npm run schema" from the files in api/.\n\n${printSchema(lexicographicSortSchema(buildSchema()))}\n`;
