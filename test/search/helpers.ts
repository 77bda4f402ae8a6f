import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import getPort from 'get-port';
import { startTypesense } from '../../apps/cli/servers/typesense.js';
import { PROBLEMS } from '../support/client.js';
import { until } from '../support/until.js';

/** A real Typesense, which can be stopped and started again on the same ports and data. */
export class TestTypesense {
  async start() {
    this.dir ??= mkdtempSync(path.join(tmpdir(), 'pawl-typesense-'));
    this.options ??= {
      dir: this.dir,
      port: await getPort(),
      peeringPort: await getPort(),
      apiKey: randomBytes(16).toString('hex'),
      logFile: path.join(this.dir, 'typesense.log'),
    };
    this.server = await startTypesense(this.options);
    this.env = { TYPESENSE_URL: this.server.url, TYPESENSE_API_KEY: this.options.apiKey };
  }

  async request(method, route, body) {
    const headers = { 'x-typesense-api-key': this.options.apiKey };
    const response = await fetch(this.server.url + route, { method, headers, body: JSON.stringify(body) });
    assert.ok(response.ok, `${method} ${route} answered ${response.status}`);
    return response.json();
  }

  async kill() {
    process.kill(this.server.pid, 'SIGKILL');
    await this.server.exited;
  }

  async remove() {
    if (this.server) await this.kill();
    if (this.dir) rmSync(this.dir, { recursive: true, force: true });
  }
}

export const indexStatus = (store) =>
  store.owner.ask('{ searchIndex { engine current failing rebuilding done total } }');

export const indexSettles = (store) =>
  until('the index is current', async () => {
    const { current, rebuilding } = await indexStatus(store);
    return current && !rebuilding;
  });

export async function reindex(store) {
  assert.deepEqual(await store.owner.ask(`mutation { reindexSearch { ${PROBLEMS} } }`), { problems: [] });
}

export async function find(client, args) {
  const { products, ...page } = await client.ask(
    `{ products(${args}) { total servedBy products { slug } } }`,
  );
  return { ...page, slugs: products.map(({ slug }) => slug) };
}
