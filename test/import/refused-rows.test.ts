import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { useStore } from '../support/store.js';
import { contents, csv, priceList, tryImport } from './helpers.js';

const FILE = csv(
  'Slug,Name,Channels,SKU,Price,Stock',
  'jar,Jar,,JAR-1,4.00,1',
  'jar,,,JAR-2,four,1',
  'jar,,,JAR-3,6.00,1',
  '',
  'lid,Lid,,LID-1,1.005,1',
  'lid,,,LID-2,2.00,1',
  'peg,Peg,mars,PEG-1,1.00,1',
  'peg,,,PEG-2,1.00,1',
  'cork,Renamed,,CORK,9.00,2.5',
  'thief,Thief,,CORK-2,9.00,1',
  'mat,Mat,,MAT,12,50,1',
  'pin,Pin,,4.00638E+12,1.00,1',
  'rag,Rag,,RAG,,1',
);

const REFUSALS = [
  '3: Price: "four" is not a number of zero or more.',
  '6: Price: 1.005 has more decimals than USD, which has 2.',
  '7: Its product, in row 6, was refused.',
  '8: channels.0: There is no channel "mars".',
  '9: Its product, in row 8, was refused.',
  '10: Stock: "2.5" is not a whole number.',
  '11: The SKU "CORK-2" belongs to the product "cork-2".',
  '12: It has 7 cells, and the header 6. Put quotes around a value that holds the separator.',
  '13: The SKU "4.00638E+12" is a number that a spreadsheet has rounded. Format the column as text.',
  '14: Price: Must not be empty.',
];

describe('rows that cannot be imported', () => {
  const store = useStore({ file: { products: [product('CORK', '0.50'), product('CORK-2', '0.60')] } });

  it('are all found by a dry run, which changes nothing', async () => {
    const before = await contents(store);
    const job = await tryImport(store, 'products', FILE, { dryRun: true });
    assert.deepEqual([job.status, job.refusals, job.products, job.variants], ['DONE', REFUSALS, 1, 2]);
    assert.deepEqual(await contents(store), before);
    assert.deepEqual(await store.sql("select from audit_entry where action = 'importProducts'"), []);
  });

  it('are reported by number and cause, and leave no part of themselves', async () => {
    const job = await tryImport(store, 'products', FILE);
    assert.deepEqual([job.refusals, job.rows, job.rowsDone], [REFUSALS, 12, 12]);
    assert.deepEqual(await priceList(store), [
      'cork CORK 0.50',
      'cork-2 CORK-2 0.60',
      'jar JAR-1 4.00',
      'jar JAR-3 6.00',
    ]);
    assert.deepEqual(await store.sql('select name from product order by position'), [
      { name: 'CORK' },
      { name: 'CORK-2' },
      { name: 'Jar' },
    ]);
  });

  it('include a price for a SKU that is unknown, repeated or in another currency', async () => {
    const job = await tryImport(
      store,
      'products',
      csv('sku,price', 'NEW,1', 'CORK,2', 'CORK,3', 'CORK-2,€4'),
    );
    assert.deepEqual(job.refusals, [
      '2: The store has no SKU "NEW", and the file no product for it.',
      '4: The SKU "CORK" is in an earlier row too.',
      '5: price: "€4" is not a number of zero or more.',
    ]);
    assert.deepEqual((await priceList(store)).slice(0, 2), ['cork CORK 2.00', 'cork-2 CORK-2 0.60']);
  });

  it('stop the whole file where its rows or columns cannot be told apart', async () => {
    const before = await contents(store);
    for (const [file, cause] of [
      [csv('sku,price', 'CORK,7', '"CORK-2,8', 'JAR-1,9'), /^Row 3 has a quote that is not closed/],
      [csv('article,cost', 'CORK,7'), /^No header was recognised.*"article,cost"/],
      [csv('sku,price,Price', 'CORK,7,8'), /^Two columns are called "Price"/],
    ]) {
      const { status, problems } = await tryImport(store, 'products', file);
      assert.equal(status, 'FAILED');
      assert.match(problems[0].message, cause);
    }
    assert.deepEqual(await contents(store), before);
  });
});
