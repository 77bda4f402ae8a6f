// `npm run release` saves this version's schema and a store that has traded, which every later version is tested against.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dumpDatabase, fileOf, VERSIONS } from '../releases/saved.js';
import { QUESTIONS, SECRET, trade } from '../releases/trading.js';
import { SCHEMA_FILE } from '../support/schema-file.js';
import { stopServers } from '../support/servers.js';
import { TestStore } from '../support/store.js';
import { OPTIONS } from '../webhooks/helpers.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
if (VERSIONS.includes(version))
  throw new Error(`${version} is saved already. Raise the version in package.json.`);

const store = new TestStore();
try {
  await store.start({ file: 'apps/cli/demo/store.yaml', env: { ...OPTIONS.env, PAWL_SECRET: SECRET } });
  const webhookSecret = await trade(store);
  await store.stopWorkers();
  const answers = [];
  for (const query of QUESTIONS) answers.push({ query, answer: await store.owner.ask(query) });
  const saved = {
    apiKey: store.owner.token,
    webhookSecret,
    answers,
    ...(await dumpDatabase(store.env.DATABASE_URL)),
  };

  mkdirSync(fileOf(version, ''));
  copyFileSync(SCHEMA_FILE, fileOf(version, 'schema.graphql'));
  writeFileSync(
    fileOf(version, 'store.json'),
    `${JSON.stringify(saved).replaceAll('{"name"', '\n{"name"')}\n`,
  );
  console.log(`Saved test/releases/${version}.`);
} finally {
  await store.stop().finally(stopServers);
}
