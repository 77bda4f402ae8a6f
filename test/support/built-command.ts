import { fileURLToPath } from 'node:url';

export const PAWL = fileURLToPath(new URL('../../dist/apps/cli/main.js', import.meta.url));

/** Node's flags for a process that ends before optimizing its code would pay off. */
export const SHORT_LIVED = ['--no-opt', '--min-semi-space-size=32', '--max-semi-space-size=64'];
