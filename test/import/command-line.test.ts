import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ProgressBar } from '../../apps/cli/progress-bar.js';
import { useCli } from '../cli/helpers.js';
import { useStore } from '../support/store.js';
import { csv, priceList } from './helpers.js';

describe('pawl import and pawl export', () => {
  const store = useStore();
  const cli = useCli();
  const env = () => ({ PAWL_URL: store.owner.url, PAWL_TOKEN: store.owner.token });
  const write = (name, content) => writeFileSync(path.join(cli.folder, name), content);

  it('tries a file, imports it and exports it', async () => {
    write('good.csv', csv('Name;SKU;Price', 'Hose;H1;1.250'));
    const args = ['import', 'products', 'good.csv', '--decimal-mark', 'comma'];
    assert.match(
      await cli.succeeds([...args, '--dry-run'], env()),
      /^Would import 1 product .*Nothing was changed/,
    );
    assert.deepEqual(await priceList(store), []);
    assert.match(await cli.succeeds(args, env()), /^Imported 1 product with 1 variant \(1 new\)/);
    await cli.succeeds(['export', 'products', 'out.csv'], env());
    assert.match(
      readFileSync(path.join(cli.folder, 'out.csv'), 'utf8'),
      /^\ufeffSlug,.*\r\nh1,Hose,.*,1250\.00,/,
    );
  });

  it('exits with 1 where a row or the file is refused', async () => {
    write('bad.csv', csv('Name,SKU,Price', 'Clamp,C1,2', 'Valve,V1,-3'));
    await cli.failsInOneLine(['import', 'products', 'bad.csv'], env(), /^refused: row 3: Price: "-3"/);
    await cli.failsInOneLine(['import', 'tax-rates', 'bad.csv'], env(), /^bad.csv: No header was recognised/);
    await cli.failsInOneLine(['export', 'products'], { ...env(), PAWL_TOKEN: 'wrong' }, /Check PAWL_TOKEN/);
  });

  it('draws its bar on a terminal only', () => {
    const drawn = (isTTY) => {
      let text = '';
      new ProgressBar({ isTTY, write: (part) => (text += part) }).show(10, 30, 'rows');
      return text;
    };
    assert.match(drawn(true), /^\r\[#{10}-{20}\] 10 of 30 rows/);
    assert.equal(drawn(false), '');
  });
});
