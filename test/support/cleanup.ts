import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Call inside `describe`. What the result is given is undone after each test, last first. */
export function useCleanup() {
  const steps = [];
  afterEach(async () => {
    for (const step of steps.splice(0).reverse()) await step();
  });
  return {
    defer: (step) => steps.push(step),
    /** Mode 700, so that as root PostgreSQL's account cannot pass through it. */
    folder() {
      const dir = mkdtempSync(join(tmpdir(), 'pawl servers #'));
      steps.push(() => rmSync(dir, { recursive: true, force: true, maxRetries: 10 }));
      return dir;
    },
    setEnv(values) {
      for (const [name, value] of Object.entries(values)) {
        const before = process.env[name];
        steps.push(() => (before === undefined ? delete process.env[name] : (process.env[name] = before)));
        process.env[name] = value;
      }
    },
    async listen(server = createServer()) {
      await once(server.listen(0, '127.0.0.1'), 'listening');
      steps.push(() => server.close());
      return server.address().port;
    },
  };
}
