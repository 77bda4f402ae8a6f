import assert from 'node:assert/strict';
import { secret, z } from '../../shared/extension-api.js';
import { mergeConfig, openConfig, showConfig } from '../../shared/extensions/config.js';
import { Keys } from '../../shared/runtime/keys.js';

const keys = new Keys('a'.repeat(32));

describe('a secret setting', () => {
  for (const [how, field, value = 'hush-hush'] of [
    ['optional', secret().optional()],
    ['described', secret().describe('From the vendor.')],
    ['given a title', secret().meta({ title: 'Key' })],
    ['checked further', secret().trim().min(4).refine(Boolean)],
    ['transformed', secret().transform((text) => text.trim())],
    ['piped', z.string().trim().pipe(secret())],
    ['preprocessed', z.preprocess(String, secret())],
    ['in a list', z.array(secret()), ['hush-hush']],
    ['in an object', z.object({ key: secret() }), { key: 'hush-hush' }],
  ]) {
    it(`is encrypted and only named when it is ${how}`, () => {
      const stored = mergeConfig(z.object({ field }), {}, { field: value }, keys);
      assert.doesNotMatch(JSON.stringify(stored), /hush/);
      assert.deepEqual(showConfig(stored), { values: {}, secretsSet: ['field'] });
      assert.deepEqual(openConfig(stored, keys), { field: value });
    });
  }

  it('stays secret under a schema that has a plain setting of its name', () => {
    const stored = mergeConfig(z.object({ key: secret() }), {}, { key: 'hush-hush' }, keys);
    const plain = z.object({ key: z.string() });
    assert.deepEqual(showConfig(mergeConfig(plain, stored, {}, keys)).values, {});
    assert.deepEqual(showConfig(mergeConfig(plain, stored, { key: 'new' }, keys)).values, { key: 'new' });
  });

  for (const address of ['base_url', 'server_url', 'endpoint', 'host', 'smtp_host', 'baseUrl']) {
    it(`must be given again when ${address} is set, changed or removed`, () => {
      const schema = z.object({
        key: secret(),
        spare: secret().optional(),
        [address]: z.string().optional(),
        label: z.string().optional(),
      });
      const save = (stored, changes) => mergeConfig(schema, stored, changes, keys);
      const secrets = { key: 'hush', spare: 'hush' };
      const stored = save({}, { ...secrets, [address]: 'old' });
      const refused = { message: new RegExp(`^key: Must be given again when ${address} changes.* spare: `) };
      assert.throws(() => save(save({}, secrets), { [address]: 'new' }), refused);
      assert.throws(() => save(stored, { [address]: 'new' }), refused);
      assert.throws(() => save(stored, { [address]: null }), refused);
      assert.throws(() => save(stored, { [address]: 'new', key: 'again' }), { message: /^spare: / });

      const moved = save(stored, { [address]: 'new', key: 'again', spare: null });
      assert.deepEqual(openConfig(moved, keys), { [address]: 'new', key: 'again' });
      assert.equal(openConfig(save(stored, { [address]: 'old', label: 'x' }), keys).key, 'hush');
    });
  }

  it('cannot be opened with another PAWL_SECRET', () => {
    const stored = mergeConfig(z.object({ key: secret() }), {}, { key: 'hush-hush' }, keys);
    assert.throws(() => openConfig(stored, new Keys('b'.repeat(32))), /another PAWL_SECRET/);
  });
});
