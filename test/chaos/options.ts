import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';

/** The least and the most that each flag takes. */
const RANGES = {
  seed: [0, 2 ** 32],
  checkouts: [0, 100_000],
  kills: [0, 10_000],
  rounds: [1, 10_000],
  stops: [0, 10_000],
  loss: [0, 50],
  clients: [1, 256],
  down: [0, 100],
  within: [1, 600],
};

export function readOptions() {
  const flags = Object.fromEntries(Object.keys(RANGES).map((flag) => [flag, { type: 'string' }]));
  const given = {};
  for (const [flag, text] of Object.entries(parseArgs({ options: flags }).values)) {
    const [min, max] = RANGES[flag];
    if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max)
      throw new Error(`--${flag} takes whole numbers from ${min} to ${max}, not "${text}".`);
    given[flag] = Number(text);
  }
  const defaults = { checkouts: 1000, kills: 50, stops: Infinity, loss: 5, clients: 8, down: 2, within: 30 };
  const options = { seed: randomInt(1_000_000), ...defaults, ...given };
  if (options.checkouts === 0 && options.stops === 0) throw new Error('There are no checkouts and no stops.');
  return { rounds: Math.max(Math.ceil(options.kills / 3), 1), ...options };
}
