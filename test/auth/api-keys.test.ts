import assert from 'node:assert/strict';
import { useStore } from '../support/store.js';
import { faultsOf, newKey, staffWith } from './helpers.js';

const PERMISSIONS = '{ myPermissions }';

describe('API keys', () => {
  const store = useStore();
  let clerk;
  before(async () => {
    clerk = await staffWith(store, 'clerk', ['catalog.view', 'audit.view']);
  });

  it('acts as its user, narrowed to the permissions it was given', async () => {
    const key = await newKey(store.owner, ['audit.view']);
    assert.deepEqual(await key.ask(PERMISSIONS), ['audit.view']);
    assert.ok((await key.ask('{ auditLog { total } }')).total > 0);
    assert.equal(await key.errorCode('{ roles { code } }'), 'FORBIDDEN');
  });

  it('stops working once revoked', async () => {
    const key = await newKey(clerk);
    assert.deepEqual(await faultsOf(key, 'signOut'), ['INVALID_STATE']);
    assert.deepEqual(await faultsOf(clerk, 'revokeApiKey', { id: key.id }), []);
    assert.equal(await key.errorCode(PERMISSIONS), 'UNAUTHENTICATED');
    assert.deepEqual(await faultsOf(clerk, 'revokeApiKey', { id: key.id }), ['NOT_FOUND id']);
  });

  it('cannot be given more than its maker holds', async () => {
    const narrow = await newKey(store.owner, ['audit.view']);
    const make = (client, args) => faultsOf(client, 'createApiKey', { name: 'wider', ...args });
    assert.deepEqual(await make(clerk, { permissions: ['staff.manage'] }), ['NOT_ALLOWED permissions']);
    assert.deepEqual(await make(clerk, { permissions: ['*'] }), ['NOT_ALLOWED permissions']);
    assert.deepEqual(await make(narrow, {}), ['NOT_ALLOWED permissions']);
    assert.deepEqual(await make(store.owner, { permissions: ['no.such'] }), ['NOT_FOUND permissions.0']);
  });

  it("hides other people's keys from those who do not manage staff", async () => {
    const [own, other] = [await newKey(clerk), await newKey(store.owner)];
    const ids = async (client) => (await client.ask('{ apiKeys { id } }')).map(({ id }) => id);
    assert.deepEqual(await ids(clerk), [own.id]);
    assert.deepEqual(await faultsOf(clerk, 'revokeApiKey', { id: other.id }), ['NOT_FOUND id']);
    assert.ok((await ids(store.owner)).includes(own.id));
    assert.deepEqual(await faultsOf(store.owner, 'revokeApiKey', { id: own.id }), []);
  });

  it('cannot revoke a key that allows more than it does', async () => {
    const [narrow, full] = [await newKey(store.owner, ['workflows.read']), await newKey(store.owner)];
    assert.deepEqual(await faultsOf(narrow, 'revokeApiKey', { id: full.id }), ['NOT_ALLOWED id']);
    assert.deepEqual(await full.ask(PERMISSIONS), ['*']);
    assert.deepEqual(await faultsOf(narrow, 'revokeApiKey', { id: narrow.id }), []);
  });

  it('loses what its user loses, and can still be revoked by them', async () => {
    const key = await newKey(clerk, ['catalog.view', 'audit.view']);
    await store.owner.apply({ roles: [{ code: 'clerk', permissions: ['catalog.view'] }] });
    assert.deepEqual(await key.ask(PERMISSIONS), ['catalog.view']);
    assert.deepEqual(await faultsOf(clerk, 'revokeApiKey', { id: key.id }), []);
  });
});
