import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { importActivities } from '../../activities/import/index.js';
import { makePlan, storePlan } from '../../activities/import/plan.js';
import { productImporter } from '../../activities/import/products/index.js';
import { savePage } from '../../activities/import/save-page.js';
import { taxRateImporter } from '../../activities/import/tax-rates/index.js';
import { SYSTEM } from '../../shared/auth/caller.js';
import { toOutcome } from '../../shared/problems.js';
import { csv } from '../import/helpers.js';
import { useStore } from '../support/store.js';
import { mutatedCsv, runs } from './mutations.js';

const PRODUCTS = [
  [
    'Slug,Name,Description,Channels,Brand,Categories,Traits,Tax category,Images,SKU,Variant traits,Price,Price EUR,Sale price,Sale starts at,Sale ends at,Tiers USD,Stock,Weight grams',
    'a,Jar,Glass,default,Acme,Jars|Glass,Lid:yes,Food,a.png,A-1,Size:S,4.00,3.50,3.00,2030-01-01,2030-02-01,10:2.50,5,100',
    'a,,,,,,,,,A-2,Size:L,6.00,,,,,,0,200',
    'b,Peg,,,,,,,,B-1,,1.00,,,,,,,',
  ],
  [
    'Handle,Title,Body (HTML),Vendor,Type,Tags,Published,Option1 Name,Option1 Value,Variant SKU,Variant Grams,Variant Inventory Qty,Variant Price,Variant Compare At Price,Image Src',
    'a,Jar,<p>Glass</p>,Acme,Jars,new,true,Size,S,A-1,100,5,4.00,5.00,https://pictures.example/a.png',
    'a,,,,,,,,L,,200,0,6.00,,',
  ],
  [
    'ID,Type,SKU,Name,Description,Date sale price ends,Tax class,Stock,Weight (kg),Sale price,Regular price,Categories,Parent,Attribute 1 name,Attribute 1 value(s)',
    '1,variable,A,Jar,Glass,,,,0.1,,,Kitchen > Jars,,Size,S',
    '2,variation,A-1,Jar S,,2030-02-01,parent,5,,3.00,4.00,,A,Size,S',
    '3,simple,,Peg,,,reduced,1,0.01,,1.00,,,,',
  ],
  [
    'name,slug,description,assets,facets,optionGroups,optionValues,sku,price,taxCategory,stockOnHand,variantFacets',
    'Jar,,Glass,a.png,brand:Acme|category:Jars,Size,S,A-1,4.00,standard,5,lid:yes',
    ',,,,,,L,,6.00,,0,',
  ],
];

const TAX_RATES = [
  [
    'Code,Name,Percent,Country,State,County,City,Postal code,Tax category,Compound,Priority',
    'A-1,Texas,6.25,US,TX,,,,,false,1',
    ',Austin,2%,US,TX,Travis,Austin,78701,Food,true,2',
  ],
  [
    'Country Code,State Code,ZIP/Postcode,City,Rate %,Tax Name,Priority,Compound,Shipping,Tax Class',
    'US,CA,90210...90212,Beverly Hills,9.5,Sales tax,1,0,1,',
    'GB,*,*,*,5,VAT,1,0,0,reduced',
  ],
  [
    'State,ZipCode,TaxRegionName,EstimatedCombinedRate,StateRate,EstimatedCountyRate,EstimatedCityRate,EstimatedSpecialRate',
    'RI,2903,Providence,0.07,0.07,0,0,0',
    'TX,78701,Austin,0.0825,0.0625,0,0.01,0.01',
  ],
];

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const distinct = (count, separator) =>
  Array.from({ length: count }, (_, n) => n.toString(36)).join(separator);

describe('mutated import files', () => {
  const store = useStore();

  /** The workflow's steps without Temporal, in a transaction that is taken back. Gives what was saved, or the problems. */
  async function tryOut(kind, importer, bytes) {
    const { engine } = store.workers[0];
    const request = { id: randomUUID(), kind, dryRun: false, caller: SYSTEM };
    const settings = await engine.settings.current(engine.db);
    const plan = await toOutcome(() => makePlan(importer, bytes, request, { db: engine.db, settings }));
    if (plan.problems) return plan;
    const tx = engine.db.fork();
    await tx.begin();
    try {
      await importActivities({ db: tx }).openImport(request);
      const pages = await storePlan(tx, request.id, plan.value);
      for (let page = 0; page < pages; page++)
        await savePage({ engine, tx, caller: SYSTEM }, importer, request, page);
      const [{ said, found }] = await tx.execute(
        `select array[rows_done, products, products, variants, tax_rates] as said,
           array[rows, (select count(*) from product), (select count(*) from search_entry),
                 (select count(*) from variant), (select count(*) from tax_rate)]::int[] as found
         from import_job`,
      );
      assert.deepEqual(found, said, 'The store must hold exactly what the job reports');
      return { saved: said[3] + said[4] };
    } finally {
      await tx.rollback();
    }
  }

  for (const [kind, importer, tables, hardCases] of [
    [
      'products',
      productImporter,
      PRODUCTS,
      [
        csv('Slug,Name,SKU,Price', 'a,A,A-1,1', 'b,B,"=""A-1 """,1'),
        csv('Slug,Name,SKU,Price,Sale starts at', 'a,A,A-1,1,0000-01-01'),
        csv('Slug,Name,Categories', `a,A,${distinct(150_000, '|')}`),
        csv('Slug,Name,Categories', `a,A,${'a'.repeat(12e6)}`),
        utf16(csv('Name,SKU,Price', '\ud800,,1')),
      ],
    ],
    [
      'tax-rates',
      taxRateImporter,
      TAX_RATES,
      [
        csv('Name,Percent,Country', `A,1${' '.repeat(900_000)}1,US`),
        csv('Country Code,Rate %,Postcode', `US,1,${'90*;'.repeat(200_000)}`),
      ],
    ],
  ]) {
    it(`of ${kind} are saved or refused row by row, or refused whole`, async () => {
      for (const table of tables)
        assert.ok((await tryOut(kind, importer, Buffer.from(csv(...table)))).saved >= 2);
      await fc.assert(
        fc.asyncProperty(mutatedCsv(tables), async (bytes) => void (await tryOut(kind, importer, bytes))),
        { ...runs(40), examples: hardCases.map((file) => [Buffer.from(file)]) },
      );
    });
  }
});
