import assert from 'node:assert/strict';
import { useStore } from '../support/store.js';
import { faultsOf, newKey, PASSWORD, signUp, staffWith } from './helpers.js';

const PERMISSIONS = '{ myPermissions }';

const ME = '{ me { kind email } }';

describe('credentials', () => {
  const store = useStore();

  describe('API keys', () => {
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

  describe('sessions', () => {
    const trySignIn = (email, password) => faultsOf(store.guest, 'signIn', { email, password });
    const guess = (email, times) =>
      Promise.all(Array.from({ length: times }, (_, index) => trySignIn(email, `guess ${index}`)));

    it('signs a new customer in, under an email in any case', async () => {
      const customer = await signUp(store, ' New@Example.com');
      assert.deepEqual(await customer.ask(ME), { kind: 'customer', email: 'new@example.com' });
      assert.deepEqual(await customer.ask('{ myPermissions }'), []);
      assert.deepEqual(await trySignIn('NEW@example.com', PASSWORD), []);
      assert.equal(await store.guest.ask(ME), null);
    });

    it('names the field of a bad sign-up', async () => {
      assert.deepEqual(await faultsOf(store.guest, 'signUp', { email: 'nobody', password: 'short' }), [
        'INVALID_INPUT email',
        'INVALID_INPUT password',
      ]);
    });

    it('gives an email to one of two sign-ups sent at once', async () => {
      const input = { email: 'twice@example.com', password: PASSWORD };
      const results = await Promise.all([1, 2].map(() => faultsOf(store.guest, 'signUp', input)));
      assert.deepEqual(results.sort(), [[], ['INVALID_INPUT email']]);
    });

    it('revokes only the token that signs out', async () => {
      const first = await signUp(store, 'leaving@example.com');
      const second = await store.guest.signIn('leaving@example.com', PASSWORD);
      assert.deepEqual(await faultsOf(first, 'signOut'), []);
      assert.equal(await first.errorCode(ME), 'UNAUTHENTICATED');
      assert.equal((await second.ask(ME)).email, 'leaving@example.com');

      await store.sql(
        "update credential set expires_at = now() - interval '1 second' where kind = 'session'",
      );
      assert.equal(await second.errorCode(ME), 'UNAUTHENTICATED');
    });

    it('ends sessions at a new password or a deactivation, and not when the same password is saved', async () => {
      const email = 'changing@example.com';
      const before = await signUp(store, email);
      await store.owner.apply({ customers: [{ email, password: PASSWORD }] });
      assert.equal((await before.ask(ME)).email, email);

      await store.owner.apply({ customers: [{ email, password: 'another password' }] });
      assert.equal(await before.errorCode(ME), 'UNAUTHENTICATED');

      const after = await store.guest.signIn(email, 'another password');
      await store.owner.apply({ customers: [{ email, active: false }] });
      assert.equal(await after.errorCode(ME), 'UNAUTHENTICATED');
      assert.deepEqual(await trySignIn(email, 'another password'), ['INVALID_CREDENTIALS']);

      await store.owner.apply({ customers: [{ email, active: true }] });
      assert.equal(await after.errorCode(ME), 'UNAUTHENTICATED');
    });

    it('gives guesses sent at once five tries, and then refuses the right password for a while', async () => {
      const email = 'locked@example.com';
      await signUp(store, email);
      assert.deepEqual((await guess(email, 7)).flat().sort(), [
        ...Array(5).fill('INVALID_CREDENTIALS'),
        ...Array(2).fill('LOCKED_OUT'),
      ]);
      assert.deepEqual(await trySignIn(email, PASSWORD), ['LOCKED_OUT']);

      await store.sql("update sign_in_failure set last_failed_at = now() - interval '16 minutes'");
      assert.deepEqual(await trySignIn(email, PASSWORD), []);
      assert.deepEqual(await store.sql('select from sign_in_failure where email = $1', [email]), []);
    });

    it('answers for an unknown email as it does for a known one', async () => {
      assert.deepEqual((await guess('unknown@example.com', 6)).flat().sort(), [
        ...Array(5).fill('INVALID_CREDENTIALS'),
        'LOCKED_OUT',
      ]);
    });
  });
});
