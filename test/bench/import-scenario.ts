import { sum } from '../../shared/money/money.js';
import { query } from '../support/servers.js';
import { timed } from './measure.js';
import { printRow } from './report.js';
import { usageDuring } from './usage.js';

const SIZES = ['S', 'M', 'L', 'XL'];
const TARGET = { variants: 100_000, seconds: 60, megabytes: 1000 };
const HEADER =
  'Handle,Title,Body (HTML),Vendor,Type,Tags,Published,Option1 Name,Option1 Value,Variant SKU,Variant Grams,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Variant Compare At Price,Variant Requires Shipping,Variant Taxable,Image Src';
const DESCRIPTION = `"<p>${'Cut from seasoned oak, and finished by hand. '.repeat(6)}</p>"`;

const priceOf = (index) => `${10 + (index % 90)}.95`;

function shopifyRow(index) {
  const [product, size] = [Math.floor(index / SIZES.length), index % SIZES.length];
  const own =
    size === 0
      ? `Product ${product},${DESCRIPTION},Maker ${product % 200},Type ${product % 50},oak,true,Size`
      : ',,,,,,';
  const variant = `${SIZES[size]},V-${index},500,shopify,25,deny,${priceOf(index)},${index % 5 ? '' : '120.00'},true,true`;
  return `product-${product},${own},${variant},https://img.example/${index}.jpg`;
}

/** Imports a catalogue into an empty store, and then once more over itself. Gives what went wrong. */
export async function importScenario(pawl, { variants }, signal) {
  const indexes = Array.from({ length: variants }, (_, index) => index);
  const file = pawl.write('products.csv', [HEADER, ...indexes.map(shopifyRow)].join('\n'));
  const expected = `${variants} for ${sum(indexes.map(priceOf)).toFixed(2)}`;
  const faults = [];

  for (const pass of ['into an empty store', 'again']) {
    let seconds;
    const usage = await usageDuring(async () => {
      seconds = (await timed(() => pawl.run(['import', 'products', file], signal))) / 1000;
    });
    console.log(
      `${variants} variants ${pass}: ${seconds.toFixed(1)} s, ${(variants / seconds).toFixed(0)} a second`,
    );
    printRow('program', 'peak MB', 'CPU s');
    for (const { name, megabytes, cpuSeconds } of usage)
      printRow(name, megabytes.toFixed(0), cpuSeconds.toFixed(0));
    if (variants === TARGET.variants) {
      const isMet = seconds < TARGET.seconds && usage.every(({ megabytes }) => megabytes < TARGET.megabytes);
      console.log(
        `The target of ${TARGET.seconds} s and ${TARGET.megabytes} MB a process is ${isMet ? 'met' : 'missed'}.\n`,
      );
    }

    const [{ found }] = await query(
      pawl.env.DATABASE_URL,
      "select count(*) || ' for ' || sum(coalesce(sale_amount, amount)) as found from price",
    );
    if (found !== expected) faults.push(`Variants: found ${found}, expected ${expected}.`);
  }
  return faults;
}
