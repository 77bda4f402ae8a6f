import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { bundledSettings, SETTINGS_PAGE, settingsPage } from '../support/settings-page.js';

describe('the page of extension settings', () => {
  it('is current', async () => {
    assert.equal(readFileSync(SETTINGS_PAGE, 'utf8'), await settingsPage(), 'Run "npm run docs".');
  });

  it('has a description for every setting', async () => {
    const undescribed = (await bundledSettings()).flatMap(({ name, groups }) =>
      groups
        .flatMap(({ settings }) => settings)
        .filter(({ description }) => !description)
        .map(({ key }) => `${name}.${key}`),
    );
    assert.deepEqual(undescribed, []);
  });
});
