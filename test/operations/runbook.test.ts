import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { REMEDIES } from '../../shared/attention/kinds.js';

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');

describe('the runbook', () => {
  const runbook = read('docs/runbook.md');
  const entries = [...runbook.matchAll(/^### `(\w+)`\n([^#]+(?:#[^#]+)*)/gm)];

  it('has an entry for each kind of needs-attention item, and for no other', () => {
    assert.deepEqual(entries.map(([, kind]) => kind).sort(), Object.keys(REMEDIES).sort());
  });

  it('answers the same questions in each', () => {
    for (const [, kind, text] of entries) {
      const parts = [...text.matchAll(/^- \*\*(.+?):\*\* \S/gm)].map(([, part]) => part);
      assert.deepEqual(parts, ['Means', 'The buyer sees', 'Check', 'Do', 'Mended when'], kind);
    }
  });

  it('names only fields and arguments that the API has', () => {
    const known = new Set(read('schema.graphql').match(/\w+/g));
    const named = [...runbook.matchAll(/`([a-z]+(?:[A-Z][a-z]+)+)[`( ]/g)].map(([, name]) => name);
    const ofOtherKinds = ['communicationError', 'emailDelivery', 'smsDelivery'];
    assert.deepEqual(
      named.filter((name) => !known.has(name)),
      ofOtherKinds,
    );
  });
});
