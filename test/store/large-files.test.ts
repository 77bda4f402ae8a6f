import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { applyFile } from '../../apps/cli/commands/apply.js';
import { useCleanup } from '../support/cleanup.js';
import { product } from '../support/fixtures.js';
import { useStore } from '../support/store.js';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('a large store file', () => {
  const store = useStore();
  const cleanup = useCleanup();
  const total = async (search) =>
    (await store.guest.ask(`{ products(search: "${search}") { total } }`)).total;

  function apply(content) {
    const file = path.join(cleanup.folder(), 'store.json');
    writeFileSync(file, JSON.stringify(content));
    return applyFile(file, () => store.owner);
  }

  it('is applied in parts, and a refusal names its place in the whole file', async () => {
    const products = many(2100, (index) => product(`BULK-${index}`, '1.00'));
    await assert.rejects(
      apply({ products: products.with(2050, { slug: 'stray', channels: ['nowhere'] }) }),
      /products\.2050\.channels\.0: There is no channel "nowhere"\.\n1 of 2 parts were applied/,
    );
    assert.equal(await total('BULK'), 2000);

    assert.match(await apply({ products }), /\(products: 2100\)/);
    assert.equal(await total('BULK'), 2100);
  });

  it('is checked as a whole before any part is sent', async () => {
    const products = many(2100, (index) => product(`UNSENT-${index}`, index === 2099 ? 'free' : '1.00'));
    await assert.rejects(apply({ products }), /products\.2099\.variants\.0\.price: .*\nNothing was changed/);
    assert.equal(await total('UNSENT'), 0);
  });

  it('goes through in parts where one request would be too large', async () => {
    const description = () => randomBytes(60_000).toString('base64');
    const file = {
      products: many(40, (index) => product(`WORDY-${index}`, '1', { description: description() })),
    };
    const { errors } = await store.owner.send(
      'mutation ($file: JSON!) { applyStore(store: $file) { __typename } }',
      { file },
    );
    assert.deepEqual(
      [errors[0].extensions.code, errors[0].message],
      ['BAD_REQUEST', 'The request is too large for one workflow. Send it in parts.'],
    );
    await apply(file);
    assert.equal(await total('WORDY'), 40);
  });
});
