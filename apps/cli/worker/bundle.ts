import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleWorkflowCode, DefaultLogger, type WorkflowBundle } from '@temporalio/worker';
import { FAILURE_CONVERTER_PATH } from '../../../shared/runtime/data-converter.js';
import { cacheFolder } from '../servers/binaries.js';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const EXTENSION = path.extname(import.meta.url);

function fingerprint(): string {
  const { version } = createRequire(import.meta.url)('@temporalio/workflow/package.json') as {
    version: string;
  };
  const hash = createHash('sha256').update(version);
  for (const folder of ['workflows', 'shared']) {
    const files = readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' }).sort();
    for (const file of files.filter((name) => name.endsWith(EXTENSION))) {
      hash.update(file).update(readFileSync(path.join(ROOT, folder, file)));
    }
  }
  return hash.digest('hex').slice(0, 24);
}

/** Bundling takes seconds, so the bundle is kept until the code changes. */
export async function workflowBundle(): Promise<WorkflowBundle> {
  const file = path.join(cacheFolder(), 'workflows', `${fingerprint()}.js`);
  if (existsSync(file)) return { code: readFileSync(file, 'utf8') };

  const { code } = await bundleWorkflowCode({
    workflowsPath: path.join(ROOT, 'workflows', `index${EXTENSION}`),
    failureConverterPath: FAILURE_CONVERTER_PATH,
    logger: new DefaultLogger('ERROR'),
  });
  try {
    const draft = `${file}.${randomUUID()}`;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(draft, code);
    renameSync(draft, file);
  } catch {
    // On a read-only file system every start bundles anew.
  }
  return { code };
}
