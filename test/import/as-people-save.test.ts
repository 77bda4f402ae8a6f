import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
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

describe('files as people save them', () => {
  const store = useStore();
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
