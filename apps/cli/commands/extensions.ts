import { describeExtension } from '../../../shared/extensions/describe.js';
import { discoverExtensions } from '../../../shared/extensions/discover.js';
import { createLogger } from '../../../shared/runtime/logger.js';
import { loadStrategies } from '../process-setup.js';

export async function extensions({ json }: { json?: boolean }): Promise<void> {
  const found = await discoverExtensions(process.cwd());
  const strategies = await loadStrategies(found, createLogger('silent'));
  const manifests = found.map((extension) => describeExtension(extension, strategies));
  if (json) return console.log(JSON.stringify(manifests, null, 2));
  const width = Math.max(...manifests.map(({ name }) => name.length));
  for (const { name, version, description } of manifests)
    console.log(`${name.padEnd(width)}  ${version}  ${description}`);
}
