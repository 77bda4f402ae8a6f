// `npm run schema`: prints the API's schema into the committed file.
import { writeFileSync } from 'node:fs';
import { printedSchema, SCHEMA_FILE } from '../support/schema-file.js';

writeFileSync(SCHEMA_FILE, printedSchema());
