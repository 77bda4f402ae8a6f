import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { faultsOf, mutate, newKey, PASSWORD, refusalOf, signUp } from '../auth/helpers.js';
import { DISCOVERY, Keycloak, newSigningKey, TOKEN } from '../simulators/keycloak.js';
import { useSimulator } from '../simulators/server.js';
import { faults } from '../support/client.js';
import { logLines } from '../support/logs.js';
import { OWNER, useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { setExtension } from './helpers.js';

const ADMIN_URL = 'http://127.0.0.1:1/admin';
const CALLBACK = `${ADMIN_URL}/sign-on/callback`;
const MAPPING = { packers: 'packer', buyers: 'buyer', bosses: 'owner' };

describe('staff sign-on through Keycloak', () => {
  const keycloak = useSimulator(new Keycloak(CALLBACK));
  const store = useStore(() => {
    const on = (config) => ({ keycloak: { ...keycloak.config, role_mapping: MAPPING, ...config } });
    return {
      env: {
        PAWL_ADMIN_URL: ADMIN_URL,
        PAWL_MAIL_FROM: 'shop@store.example',
        SMTP_URL: 'smtp://127.0.0.1:1',
      },
      file: {
        channels: [
          { code: 'default', extensions: on({ label: 'Company login' }) },
          { code: 'open', extensions: on({ admin_only: false }) },
          { code: 'wrong-secret', extensions: on({ client_secret: 'wrong' }) },
          { code: 'wrong-realm', extensions: on({ realm: 'nowhere' }) },
          { code: 'plain' },
        ],
        roles: [
          { code: 'packer', permissions: ['orders.view'] },
          { code: 'buyer', permissions: ['catalog.edit'] },
          { code: 'auditor', permissions: ['audit.view'] },
        ],
      },
    };
  });

  const emailOf = (username) => `${username}@store.example`;
  const enrol = (username, roles, claims) =>
    keycloak.users.set(username, { email: emailOf(username), email_verified: true, roles, ...claims });
  const hire = (username, roles, rest) =>
    store.owner.apply({ staff: [{ email: emailOf(username), roles, ...rest }] });
  const begin = (channel, provider = 'keycloak') =>
    mutate(store.guest.in(channel), 'beginSignOn', { provider }, 'url attempt maxAgeSeconds');
  const finish = (callback, channel) => mutate(store.guest.in(channel), 'finishSignOn', callback, 'token');

  async function comeBack(username, channel, form = { username }) {
    const { url, attempt } = await begin(channel);
    return { attempt, query: (await keycloak.logIn(url, form)).search };
  }
  const trySignOn = async (username, channel) => finish(await comeBack(username, channel), channel);

  async function signOn(username, channel) {
    const { token, problems } = await trySignOn(username, channel);
    assert.deepEqual(problems, []);
    return store.guest.as(token);
  }
  function assertRefused({ token, problems }, code, message = /./) {
    assert.deepEqual([token, faults({ problems })], [null, [code]]);
    assert.match(problems[0].message, message);
  }
  const me = (client) => client.ask('{ me { kind email name roles } }');
  const rolesOf = async (email) =>
    (await store.sql('select roles from app_user where email = $1', [email]))[0]?.roles;

  before(() => enrol('pat', ['packers', 'unmapped'], { name: 'Pat Packer', email: 'Pat@Store.example' }));

  it('lists the providers of the channel, and begins with no other', async () => {
    const list = (channel) => store.guest.in(channel).ask('{ signOnProviders { name label } }');
    assert.deepEqual(await list(), [{ name: 'keycloak', label: 'Company login' }]);
    assert.deepEqual(await list('plain'), []);
    assert.deepEqual(faults(await begin('plain')), ['NOT_FOUND provider']);
  });

  it('says that discovery failed, and remembers only a good answer', async () => {
    keycloak.outage({ on: DISCOVERY });
    assert.match((await begin()).problems[0].message, /status 503\. Try again/);
    keycloak.malformed({ on: DISCOVERY });
    assert.match((await begin()).problems[0].message, /no valid discovery document/);
    assert.match((await begin('wrong-realm')).problems[0].message, /server_url and realm/);
    assert.deepEqual([faults(await begin()), faults(await begin())], [[], []]);
    assert.equal(keycloak.requestsTo(DISCOVERY).length, 3);
  });

  it('creates a member of staff with the mapped roles, from the access token or the ID token', async () => {
    const { searchParams } = new URL((await begin()).url);
    assert.equal(searchParams.get('redirect_uri'), CALLBACK);
    const pat = await signOn('pat');
    assert.deepEqual(await me(pat), {
      kind: 'staff',
      email: emailOf('pat'),
      name: 'Pat Packer',
      roles: ['packer'],
    });
    assert.deepEqual(await pat.ask('{ myPermissions }'), ['orders.view']);
    assert.deepEqual(await faultsOf(pat, 'signOut'), []);

    keycloak.rolesInIdToken = true;
    keycloak.forge('access_token', { realm_access: { roles: ['bosses'] } });
    assert.deepEqual((await me(await signOn('pat'))).roles, ['packer']);
    keycloak.rolesInIdToken = false;
  });

  it('knows a person by their subject, whatever becomes of the address', async () => {
    enrol('mover', ['packers']);
    await signOn('mover');
    enrol('mover', ['packers'], { email: OWNER.email, email_verified: false });
    assert.equal((await me(await signOn('mover'))).email, emailOf('mover'));

    enrol('heir', ['packers'], { email: emailOf('mover') });
    assertRefused(await trySignOn('heir'), 'NOT_ALLOWED', /another account/);
    const manager = await newKey(store.owner, ['staff.manage']);
    assert.deepEqual(await faultsOf(manager, 'unlinkSignOn', { email: emailOf('mover') }), [
      'NOT_ALLOWED email',
    ]);
    assert.deepEqual(await faultsOf(store.owner, 'unlinkSignOn', { email: emailOf('mover') }), []);
    assert.equal((await me(await signOn('heir'))).email, emailOf('mover'));
  });

  it('keeps out those with no role or verified address, customers and deactivated staff', async () => {
    await signUp(store, emailOf('shopper'));
    await hire('gone', ['packer'], { active: false });
    for (const [username, roles, claims, message] of [
      ['roleless', ['constructor'], {}, /no role/],
      ['unverified', ['packers'], { email_verified: false }, /not verified/],
      ['nameless', ['packers'], { email: undefined }, /not verified/],
      ['shopper', ['packers'], {}, /customer/],
      ['gone', ['packers'], {}, /deactivated/],
    ]) {
      enrol(username, roles, claims);
      assertRefused(await trySignOn(username), 'NOT_ALLOWED', message);
    }
    assert.equal(await rolesOf(emailOf('roleless')), undefined);
    assert.equal(await rolesOf(emailOf('unverified')), undefined);
    assert.deepEqual(await rolesOf(emailOf('shopper')), []);
  });

  it('takes away the roles that it gave, and no others', async () => {
    enrol('sam', ['packers', 'buyers']);
    const first = await signOn('sam');
    await hire('sam', ['packer', 'buyer', 'auditor']);
    enrol('sam', ['buyers']);
    await signOn('sam');
    assert.deepEqual((await me(first)).roles, ['buyer', 'auditor']);
    enrol('sam', []);
    assertRefused(await trySignOn('sam'), 'NOT_ALLOWED', /no role/);
    assert.deepEqual(await rolesOf(emailOf('sam')), ['auditor']);
    assert.equal(await first.errorCode('{ me { email } }'), 'UNAUTHENTICATED');
  });

  it('links existing staff only where the realm gives as much, unless admin_only is off', async () => {
    await hire('audra', ['auditor']);
    enrol('audra', ['packers']);
    assertRefused(await trySignOn('audra'), 'NOT_ALLOWED', /holds more/);
    enrol('audra', []);
    assert.deepEqual((await me(await signOn('audra', 'open'))).roles, ['auditor']);
    enrol('stranger', []);
    assertRefused(await trySignOn('stranger', 'open'), 'NOT_ALLOWED', /no role/);
  });

  it("links an owner only as an owner, and keeps the store's last", async () => {
    enrol('boss', ['packers'], { email: OWNER.email });
    for (const channel of ['default', 'open'])
      assertRefused(await trySignOn('boss', channel), 'NOT_ALLOWED', /holds more/);
    enrol('boss', ['bosses'], { email: OWNER.email });
    assert.equal((await me(await signOn('boss'))).email, OWNER.email);
    enrol('boss', ['packers'], { email: OWNER.email });
    assertRefused(await trySignOn('boss'), 'NOT_ALLOWED', /last/);
    assert.deepEqual(await rolesOf(OWNER.email), ['owner']);
  });

  it('lets no password or key that was planted beforehand share in new roles', async () => {
    await hire('newcomer', [], { password: PASSWORD });
    const key = await newKey(await store.guest.signIn(emailOf('newcomer'), PASSWORD));
    enrol('newcomer', ['buyers']);
    await signOn('newcomer');
    assert.equal(await key.errorCode('{ me { email } }'), 'UNAUTHENTICATED');
    const credentials = { email: emailOf('newcomer'), password: PASSWORD };
    assert.deepEqual(await faultsOf(store.guest, 'signIn', credentials), ['INVALID_CREDENTIALS']);
  });

  it('mails no reset link to staff who have only the provider', async () => {
    await signOn('pat');
    assert.deepEqual(await faultsOf(store.guest, 'requestPasswordReset', { email: emailOf('pat') }), []);
    const [{ workflowId }] = await workflows("WorkflowType = 'passwordResetWorkflow'");
    await store.temporal.workflow.getHandle(workflowId).result();
    assert.deepEqual(
      await store.sql('select 1 from notification where recipient = $1', [emailOf('pat')]),
      [],
    );
  });

  it('takes a callback once, in time, and only with its own attempt', async () => {
    const [callback, other] = [await comeBack('pat'), await comeBack('pat')];
    for (const attempt of [other.attempt, '', 'made up', callback.attempt.slice(0, -4)])
      assertRefused(await finish({ ...callback, attempt }), 'INVALID_CREDENTIALS');
    assertRefused(await finish(callback, 'open'), 'INVALID_CREDENTIALS');
    const later = Date.now() + 601_000;
    const clock = mock.method(Date, 'now', () => later);
    assertRefused(await finish(callback).finally(() => clock.mock.restore()), 'INVALID_CREDENTIALS');
    assert.deepEqual(faults(await finish(callback)), []);
    assertRefused(await finish(callback), 'INVALID_CREDENTIALS');
    assert.equal(keycloak.requestsTo(TOKEN).length, 1);
  });

  it("refuses another browser's code, and a login that was cancelled", async () => {
    const [mine, theirs] = [await comeBack('pat'), await comeBack('pat')];
    const query = new URLSearchParams(mine.query);
    query.set('code', new URLSearchParams(theirs.query).get('code'));
    assertRefused(await finish({ ...mine, query: `${query}` }), 'INVALID_CREDENTIALS', /Keycloak says/);
    assertRefused(
      await finish(await comeBack('', undefined, { cancel: '1' })),
      'INVALID_CREDENTIALS',
      /access_denied/,
    );
  });

  it('believes no token with a wrong signature or claim', async () => {
    const otherKey = newSigningKey();
    for (const forgery of [
      ['id_token', {}, otherKey],
      ['id_token', { nonce: 'another' }],
      ['id_token', { aud: 'another' }],
      ['access_token', {}, otherKey],
      ['access_token', { azp: 'another' }],
      ['access_token', { sub: 'boss' }],
      ['access_token', { iss: 'another' }],
      ['access_token', { exp: 1 }],
      ['access_token', { realm_access: { roles: 'packers' } }],
    ]) {
      keycloak.forge(...forgery);
      assertRefused(await trySignOn('pat'), 'EXTENSION_FAILED', /^Keycloak/);
    }
    for (const token of keycloak.tokens) assert.ok(!logLines.join().includes(token));
  });

  it('tells an outage from a final error, and sends a code once', async () => {
    const callback = await comeBack('pat');
    for (const [fault, message] of [
      ['outage', /503\. Try again/],
      ['rateLimit', /429\. Try again/],
      ['malformed', /no valid ID token \(\w+\)\.$/],
    ]) {
      keycloak[fault]({ on: TOKEN });
      assertRefused(await finish(callback), 'EXTENSION_FAILED', message);
    }
    assert.equal(keycloak.requestsTo(TOKEN).length, 3);
    assert.deepEqual(faults(await finish(callback)), []);
    assertRefused(await trySignOn('pat', 'wrong-secret'), 'EXTENSION_FAILED', /client_secret/);
  });

  it('lets nobody configure it to give what they do not hold', async () => {
    const managing = ['extensions.manage', 'settings.edit', 'orders.view'];
    const [manager, tinkerer] = [
      await newKey(store.owner, [...managing, 'staff.manage']),
      await newKey(store.owner, managing),
    ];
    const save = (client, config, enabled = true) =>
      setExtension(client.in('plain'), 'keycloak', enabled, { ...keycloak.config, ...config });
    const packers = { role_mapping: { packers: 'packer' } };
    assert.deepEqual(await save(tinkerer, packers), ['NOT_ALLOWED name']);
    assert.deepEqual(await save(manager, { role_mapping: { packers: 'owner' } }, false), [
      'NOT_ALLOWED name',
    ]);
    assert.deepEqual(await save(manager, { ...packers, admin_only: false }), ['NOT_ALLOWED name']);
    assert.deepEqual(await save(manager, { role_mapping: { packers: 'later' } }), ['NOT_FOUND name']);
    assert.deepEqual(await save(manager, { server_url: 'http://id.example' }), [
      'INVALID_INPUT config.server_url',
    ]);
    assert.deepEqual(await save(manager, packers), []);
    for (const change of [{ realm: 'mine' }, packers]) {
      assert.deepEqual(
        await refusalOf(manager, { channels: [{ code: 'default', extensions: { keycloak: change } }] }),
        ['NOT_ALLOWED channels.0.extensions.keycloak'],
      );
    }
    await store.owner.apply({ roles: [{ code: 'spare' }] });
    await save(store.owner, { role_mapping: { spares: 'spare' } });
    assert.deepEqual(await faultsOf(store.owner, 'deleteRole', { code: 'spare' }), ['INVALID_STATE code']);
  });

  function workflows(filter) {
    return until(`${filter} is listed`, async () => {
      const query = `TaskQueue = '${store.env.TEMPORAL_TASK_QUEUE}' and ${filter}`;
      const found = [];
      for await (const workflow of store.temporal.workflow.list({ query })) found.push(workflow);
      return found.length > 0 && found;
    });
  }

  it('audits who got in and who did not, and keeps no code, token or secret', async () => {
    enrol('visitor', []);
    await trySignOn('visitor');
    const callback = await comeBack('pat');
    const { token } = await finish(callback);
    const entries = await store.sql(
      "select details from audit_entry where action = 'signOn' order by created_at desc limit 2",
    );
    assert.deepEqual(
      entries.map(({ details }) => [details.input.identity.subject, details.result]),
      [
        ['pat', { email: emailOf('pat'), roles: ['packer'] }],
        ['visitor', { refusal: 'no_role' }],
      ],
    );

    const { payloads } = store.api.engine.keys;
    const [{ workflowId }] = await workflows("WorkflowId STARTS_WITH 'command-signOn'");
    const { events } = await store.temporal.workflow.getHandle(workflowId).fetchHistory();
    const input = payloads
      .open(events[0].workflowExecutionStartedEventAttributes.input.payloads[0].data)
      .toString();
    assert.match(input, /"issuer"/);
    const kept = [
      input,
      JSON.stringify(await store.sql('select details from audit_entry')),
      ...logLines,
    ].join();
    const { code, code_verifier, client_secret } = keycloak.requestsTo(TOKEN).at(-1).form;
    for (const secret of [code, code_verifier, client_secret, token, callback.attempt, ...keycloak.tokens])
      assert.ok(!kept.includes(secret), secret);
  });
});
