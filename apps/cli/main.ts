#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { IMPORT_KINDS, type ImportKind } from '../../shared/import/kinds.js';
import { DEFAULT_DATA_FOLDER } from './env-file.js';

function port(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65535) return Number(value);
  throw new InvalidArgumentError('Give a port number up to 65535.');
}

// GraphQL makes slow checks without it. Pawl's own mode is PAWL_MODE.
process.env.NODE_ENV ??= 'production';

const { version } = createRequire(import.meta.url)('pawl/package.json') as { version: string };
const program = new Command('pawl').description('A durable commerce engine.').version(version);

// Each command loads only its own code, so that the small ones start quickly.
program
  .command('dev')
  .description('run everything on this machine, with a demo store')
  .option('--data <folder>', 'where the data is kept', DEFAULT_DATA_FOLDER)
  .option('--port <number>', "the API's port (default: 4000, or a free one)", port)
  .option('--empty', 'start a new data folder without the demo store')
  .action(async (options: { data: string }) => (await import('./dev/dev.js')).dev(options));

program
  .command('api')
  .description('serve the GraphQL API')
  .option('--port <number>', 'overrides PAWL_PORT (default: 4000)', port)
  .action(async (options: { port?: number }) => (await import('./commands/serve.js')).api(options));

program
  .command('worker')
  .description('run workflows and activities')
  .option('--port <number>', 'serve /health and /ready on this port', port)
  .action(async (options: { port?: number }) => (await import('./commands/serve.js')).worker(options));

program
  .command('serve')
  .description('run the API and a worker in one process')
  .option('--port <number>', 'overrides PAWL_PORT (default: 4000)', port)
  .action(async (options: { port?: number }) => (await import('./commands/serve.js')).serve(options));

program
  .command('admin')
  .description('serve the admin panel for the API at PAWL_URL')
  .option('--port <number>', 'the port to listen on (default: 5173)', port)
  .action(async (options: { port?: number }) =>
    (await import('./commands/web-app.js')).webApp('admin', options),
  );

program
  .command('storefront')
  .description('serve the storefront for the API at PAWL_URL')
  .option('--port <number>', 'the port to listen on (default: 3000)', port)
  .option('--channel <code>', 'the channel to sell in (default: the default channel)')
  .action(async (options: object) => (await import('./commands/web-app.js')).webApp('storefront', options));

program
  .command('migrate')
  .description('bring the database up to date')
  .action(async () => (await import('./commands/migrate.js')).migrate());

program
  .command('owner <email>')
  .description('make this address an owner, and print a new password and API key for it')
  .action(async (email: string) => (await import('./commands/owner.js')).owner(email));

program
  .command('rekey')
  .description('encrypt what is stored with PAWL_SECRET, and say whether PAWL_FALLBACK_SECRETS can go')
  .action(async () => (await import('./commands/rekey.js')).rekey());

program
  .command('apply <file>')
  .description('create or update the store from a JSON or YAML file')
  .action(async (file: string) => (await import('./commands/apply.js')).apply(file));

program
  .command('import')
  .description('import a CSV file from Shopify, WooCommerce, Vendure, a ZIP code table or Pawl')
  .addArgument(new Argument('<kind>').choices(IMPORT_KINDS))
  .argument('<file>')
  .option('--dry-run', 'check every row, and change nothing')
  .option('--currency <code>', "the currency of the prices (default: the default channel's)")
  .option('--encoding <name>', 'the code page of a file that is not Unicode, such as windows-1251')
  .addOption(new Option('--decimal-mark <mark>', 'how to read 1,234 and 1.234').choices(['point', 'comma']))
  .addOption(new Option('--date-order <order>', 'how to read 01/02/2030').choices(['dmy', 'mdy']))
  .option('--all-warnings', 'print every warning, not only the first ones')
  .action(async (kind: ImportKind, file: string, options: object) =>
    (await import('./commands/import.js')).importFile(kind, file, options),
  );

program
  .command('export')
  .description('write a CSV file that "pawl import" reads back')
  .addArgument(new Argument('<kind>').choices(IMPORT_KINDS))
  .argument('[file]', 'where to write it (default: standard output)')
  .action(async (kind: ImportKind, file?: string) =>
    (await import('./commands/export.js')).exportFile(kind, file),
  );

program
  .command('extensions')
  .description('list the extensions that were found')
  .option('--json', 'print their manifests as JSON')
  .action(async (options: { json?: boolean }) =>
    (await import('./commands/extensions.js')).extensions(options),
  );

try {
  await program.parseAsync();
} catch (error) {
  const isMendable = error instanceof Error && ['SetupError', 'Refusal', 'GraphQLError'].includes(error.name);
  console.error(isMendable ? error.message : error);
  process.exitCode = 1;
}
// A start that failed halfway leaves connections open, which would keep the process alive.
process.stdout.write('', () => process.stderr.write('', () => process.exit()));
