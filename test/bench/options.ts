import { parseArgs } from 'node:util';

function wholeNumber(flag, text, min, max) {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new Error(`--${flag} takes whole numbers from ${min} to ${max}, not "${text}".`);
}

export function readOptions(known) {
  const { values } = parseArgs({
    options: {
      only: { type: 'string', default: known.join() },
      variants: { type: 'string', default: '100000' },
      catalogue: { type: 'string', default: '100000' },
      rates: { type: 'string', default: '50000' },
      clients: { type: 'string', default: '1,8,32' },
      seconds: { type: 'string', default: '20' },
      warmup: { type: 'string', default: '60' },
      products: { type: 'string', default: '1000' },
      rounds: { type: 'string', default: '3' },
      orders: { type: 'string', default: '5000' },
      earlier: { type: 'string', default: '100000' },
    },
  });
  const scenarios = values.only.split(',');
  if (!scenarios.every((name) => known.includes(name)))
    throw new Error(`--only takes ${known.join(', ')}, not "${values.only}".`);
  return {
    scenarios,
    variants: wholeNumber('variants', values.variants, 1, 300_000),
    catalogue: wholeNumber('catalogue', values.catalogue, 100, 1_000_000),
    rates: wholeNumber('rates', values.rates, 1, 100_000),
    clientCounts: values.clients.split(',').map((count) => wholeNumber('clients', count, 1, 256)),
    seconds: wholeNumber('seconds', values.seconds, 1, 600),
    warmup: wholeNumber('warmup', values.warmup, 0, 600),
    products: wholeNumber('products', values.products, 24, 100_000),
    rounds: wholeNumber('rounds', values.rounds, 1, 20),
    orders: wholeNumber('orders', values.orders, 0, 1_000_000),
    earlier: wholeNumber('earlier', values.earlier, 20, 1_000_000),
  };
}
