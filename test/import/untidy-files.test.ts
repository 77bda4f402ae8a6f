import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { product } from '../support/fixtures.js';
import { useStore } from '../support/store.js';
import { contents, csv, empty, importAll, priceList, tryImport } from './helpers.js';

const ROWS = [
  ['Name', 'SKU', 'Description', 'Price'],
  ['Rosé glass', 'G1', '', '8.00'],
  ['Decanter', 'D1', '"Blown by hand.\nHolds 1 L."', '1215.25'],
];
const joined = (delimiter) => csv(...ROWS.map((cells) => cells.join(delimiter)));
const CLEAN = joined(',');

const SAVED_AS = {
  'UTF-16 with tabs': iconv.encode(joined('\t'), 'utf-16le', { addBOM: true }),
  'UTF-16 with no mark': iconv.encode(CLEAN, 'utf-16be'),
  'Windows-1252 with CRLF': iconv.encode(CLEAN.replaceAll('\n', '\r\n'), 'windows-1252'),
  'semicolons and decimal commas': `sep=;\n${joined(';').replace('8.00', '8,00').replace('1215.25', '1.215,25')}`,
  'a title, padding and blank rows': `Our list, spring\n\n${joined(' , ').replace('Name', ' NAME').replace('8.00\n', '8.00\n,,,\n\n')}`,
};

const WITH_BAD_ROWS = csv(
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

describe('importing untidy files', () => {
  const store = useStore();

  describe('files as people save them', () => {
    beforeEach(() => empty(store));

    it('reads a byte order mark, a description of two lines and 12,50', async () => {
      const file = csv(
        '\ufeffHandle,Title,Body (HTML),Variant SKU,Variant Price',
        'a,A,,A,8.00',
        'b,B,"One,\ntwo",B,15.25',
        'c,C,,C,"12,50"',
      );
      assert.equal((await importAll(store, 'products', file)).rows, 3);
      assert.deepEqual(await priceList(store), ['a A 8.00', 'b B 15.25', 'c C 12.50']);
      assert.equal((await contents(store)).products[1].product.description, 'One,\ntwo');
    });

    it('gives the same store for each', async () => {
      await importAll(store, 'products', CLEAN);
      assert.deepEqual(await priceList(store), ['g1 G1 8.00', 'd1 D1 1215.25']);
      const clean = await contents(store);
      for (const [form, file] of Object.entries(SAVED_AS)) {
        await empty(store);
        await importAll(store, 'products', file);
        assert.deepEqual(await contents(store), clean, form);
      }
    });

    it("reads a spreadsheet's exponents, and its 1.0 for yes", async () => {
      const header = 'Type,SKU,Name,Published,Regular price';
      await importAll(store, 'products', csv(header, 'simple,V1,Vat,1.0,1.25E+3', 'simple,V2,Tun,0.0,9'));
      assert.deepEqual(await priceList(store), ['v1 V1 1250.00', 'v2 V2 9.00']);
      assert.deepEqual(await store.sql('select enabled from product order by position'), [
        { enabled: true },
        { enabled: false },
      ]);
    });

    it('asks about 1,250 unless the file or an option settles it', async () => {
      const file = csv('Price list', 'Name;SKU;Price', 'Still;S1;1,250');
      assert.deepEqual((await tryImport(store, 'products', file)).refusals, [
        '3: Price: "1,250" can mean 1250 or 1.250. Say which with --decimal-mark point or comma.',
      ]);
      await importAll(store, 'products', file, { decimalMark: 'comma' });
      assert.deepEqual(await priceList(store), ['s1 S1 1.25']);
      await importAll(store, 'products', `${file}Coil;C1;9.90\n`);
      assert.deepEqual(await priceList(store), ['s1 S1 1250.00', 'c1 C1 9.90']);
    });

    it('asks for the code page of text that is not Western', async () => {
      const file = iconv.encode(csv('Name,SKU,Price', 'Бочка,B1,5'), 'windows-1251');
      assert.match((await tryImport(store, 'products', file)).problems[0].message, /^Line 2 .*--encoding/);
      await importAll(store, 'products', file, { encoding: 'windows-1251' });
      assert.deepEqual(await store.sql('select name from product'), [{ name: 'Бочка' }]);
    });
  });

  describe('rows that cannot be imported', () => {
    before(async () => {
      await empty(store);
      await store.sql('truncate audit_entry');
      await store.owner.apply({ products: [product('CORK', '0.50'), product('CORK-2', '0.60')] });
    });

    it('are all found by a dry run, which changes nothing', async () => {
      const before = await contents(store);
      const job = await tryImport(store, 'products', WITH_BAD_ROWS, { dryRun: true });
      assert.deepEqual([job.status, job.refusals, job.products, job.variants], ['DONE', REFUSALS, 1, 2]);
      assert.deepEqual(await contents(store), before);
      assert.deepEqual(await store.sql("select from audit_entry where action = 'importProducts'"), []);
    });

    it('are reported by number and cause, and leave no part of themselves', async () => {
      const job = await tryImport(store, 'products', WITH_BAD_ROWS);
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

    it('include a row of totals, which would be a product with no name', async () => {
      const file = csv('Slug,Name,SKU,Price', 'jar,,JAR-4,8.00', 'Total,,,8.00');
      assert.deepEqual((await tryImport(store, 'products', file)).refusals, [
        '3: The store has no product "Total", and the file no name for it.',
      ]);
      assert.equal((await priceList(store)).at(-1), 'jar JAR-4 8.00');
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
});
