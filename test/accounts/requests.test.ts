import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { accountRequestActivities } from '../../activities/account-requests/index.js';
import { creditOf } from '../after-sale/helpers.js';
import { faultsOf, mutate, PASSWORD, signUp, staffWith } from '../auth/helpers.js';
import { useMailServer } from '../notifications/helpers.js';
import { faults } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { useReceiver } from '../support/receiver.js';
import { OWNER, useStore } from '../support/store.js';
import { until } from '../support/until.js';
import { addCard, DALLAS, savedCards } from './helpers.js';
import { apply, askToChange, decide, REQUEST } from './request-helpers.js';

const ACCOUNT = `code name group taxId taxExempt terms { netDays }
  locations { code taxExempt address { city } } users { email accountRole }`;
const accountOf = (client) => client.ask(`{ myAccount { ${ACCOUNT} } }`);
const read = (client, { id }, fields = REQUEST) =>
  client.ask(`{ accountRequest(id: "${id}") { ${fields} } }`);
const member = (name, role, location) => ({
  email: `${name}@tap.example`,
  password: PASSWORD,
  role,
  location,
});

describe('registrations and changes to accounts', () => {
  const mail = useMailServer();
  const receiver = useReceiver();
  const store = useStore(() => ({
    env: {
      ...mail.env,
      PAWL_ADMIN_URL: 'https://admin.store.example',
      PAWL_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32',
    },
    file: {
      products: [product('FUNNEL', '7.50')],
      customerGroups: [{ code: 'wholesale' }],
      webhooks: [{ code: 'crm', url: receiver.url, events: ['registration.approved'] }],
      accounts: [
        {
          code: 'taproom',
          name: 'The Taproom',
          locations: [{ code: 'austin', address: AUSTIN }, { code: 'shed' }],
          users: [member('admin', 'admin'), member('employee', 'employee', 'austin')],
        },
      ],
    },
  }));
  const approve = (request, input) => decide(store.owner, 'approveRegistration', request, { input });
  const signIn = (name) => store.guest.signIn(`${name}@tap.example`, PASSWORD);

  it('opens one account for an application, however many staff approve it', async () => {
    const clerk = await staffWith(store, 'clerk', ['returns.manage', 'customers.view']);
    const robin = await signUp(store, 'robin@hop.example');
    const input = { taxId: '12-345', taxExempt: true, locations: [{ address: AUSTIN }, { address: AUSTIN }] };
    const [{ request }, repeat] = await Promise.all([apply(robin, input, 'key'), apply(robin, input, 'key')]);
    assert.deepEqual([request.status, repeat.request.id], ['pending', request.id]);
    assert.deepEqual(faults(await apply(robin, {}, 'key')), ['IDEMPOTENCY_CONFLICT idempotencyKey']);
    assert.equal(await accountOf(robin), null);
    const { text } = await mail.arrives(OWNER.email, /Hop House applies/);
    assert.ok(text.includes(`https://admin.store.example/registrations/${request.id}`));
    assert.doesNotMatch((await mail.arrives('robin@hop.example', /your application/)).text, /Hop House/);
    assert.deepEqual(mail.to('clerk@store.example'), []);
    const approval = `mutation { approveRegistration(id: "${request.id}", input: { code: "x" }) { __typename } }`;
    for (const client of [robin, clerk]) assert.equal(await client.errorCode(approval), 'FORBIDDEN');

    const choices = { group: 'wholesale', terms: { netDays: 15 } };
    const results = await Promise.all(
      ['hop', 'hop-too'].map((code) => approve(request, { code, ...choices })),
    );
    assert.deepEqual(results.flatMap(faults), ['INVALID_STATE']);
    const { account: code } = await read(robin, request);
    const location = { taxExempt: false, address: { city: 'Austin' } };
    assert.deepEqual(await accountOf(robin), {
      code,
      name: 'Hop House',
      taxId: '12-345',
      taxExempt: false,
      ...choices,
      locations: ['austin', 'austin-2'].map((place) => ({ code: place, ...location })),
      users: [{ email: 'robin@hop.example', accountRole: 'admin' }],
    });
    assert.equal((await store.owner.ask('{ accounts(search: "hop") { total } }')).total, 1);
    await mail.arrives('robin@hop.example', /account is open/);
    const { data } = JSON.parse((await until('the webhook arrives', () => receiver.requests[0])).body);
    assert.deepEqual([data.id, data.account], [request.id, code]);
    assert.deepEqual(faults(await apply(robin)), ['INVALID_STATE']);
  });

  it('decides once when its step runs twice', async () => {
    const { request } = await apply(await signUp(store, 'twice@hop.example'));
    const { decideAccountRequest } = accountRequestActivities(store.workers[0].engine);
    const decision = { id: randomUUID(), status: 'approved', action: 'twice', actor: { kind: 'staff' } };
    const step = () => decideAccountRequest(request.id, { ...decision, account: { code: 'twice' } });
    assert.deepEqual(await Promise.all([step(), step()]), ['approved', 'approved']);
    assert.equal((await store.sql("select from audit_entry where action = 'twice'")).length, 1);
  });

  it('lets nobody into an account that exists, and keeps waiting after an approval that fails', async () => {
    const stranger = await signUp(store, 'stranger@hop.example');
    const { request } = await apply(stranger, { companyName: 'the taproom.' });
    assert.deepEqual(await read(store.owner, request, 'similarAccounts { code }'), {
      similarAccounts: [{ code: 'taproom' }],
    });
    assert.deepEqual(faults(await approve(request, { code: 'taproom' })), ['INVALID_INPUT code']);
    assert.deepEqual(faults(await approve(request, { code: 'new', group: 'none' })), ['NOT_FOUND group']);
    await store.owner.apply({ accounts: [{ code: 'other', users: [{ email: 'stranger@hop.example' }] }] });
    assert.deepEqual(faults(await approve(request, { code: 'new' })), ['INVALID_STATE']);
    assert.equal(await store.owner.ask('{ account(code: "new") { code } }'), null);

    const reject = (note) => decide(store.owner, 'rejectAccountRequest', request, { note });
    assert.deepEqual(faults(await reject(' ')), ['INVALID_INPUT note']);
    assert.equal((await reject('Ask your manager.')).request.status, 'rejected');
    assert.match((await mail.arrives('stranger@hop.example', /not accepted/)).text, /Ask your manager/);
  });

  it('keeps one application open for a person, who alone can withdraw it', async () => {
    const [kim, other] = [await signUp(store, 'kim@hop.example'), await signIn('admin')];
    assert.deepEqual(faults(await apply(kim, { taxExempt: true })), ['INVALID_INPUT taxId']);
    assert.deepEqual(faults(await apply(store.owner)), ['NOT_ALLOWED']);
    const results = await Promise.all([apply(kim), apply(kim)]);
    assert.deepEqual(results.flatMap(faults), ['INVALID_STATE']);
    const { request } = results.find((result) => result.request);
    assert.equal(await read(other, request), null);
    assert.deepEqual(faults(await decide(other, 'withdrawAccountRequest', request)), ['NOT_FOUND id']);
    assert.equal((await decide(kim, 'withdrawAccountRequest', request)).request.status, 'withdrawn');
    assert.deepEqual(faults(await approve(request, { code: 'kim' })), ['INVALID_STATE']);
    await apply(kim);
    const statuses = async (client, args) =>
      (await client.ask(`{ accountRequests(${args}) { requests { status } } }`)).requests.map(
        (one) => one.status,
      );
    assert.deepEqual(await statuses(kim, 'limit: 9'), ['pending', 'withdrawn']);
    assert.deepEqual(await statuses(store.owner, 'search: "KIM@", status: pending'), ['pending']);
  });

  it("leaves a person's cards and credit theirs when they join, and usable", async () => {
    const email = 'joiner@hop.example';
    const [joiner, admin] = [await signUp(store, email), await signIn('admin')];
    const { card } = await addCard(joiner, { method: 'test', token: 'ok' });
    await mutate(store.owner, 'adjustStoreCredit', {
      customerEmail: email,
      idempotencyKey: 'a',
      amount: '5',
    });
    assert.deepEqual(await faultsOf(joiner, 'moveMyCreditToAccount'), ['INVALID_STATE']);
    await store.owner.apply({ accounts: [{ code: 'taproom', users: [{ email }] }] });

    assert.deepEqual([await savedCards(joiner), await savedCards(admin)], [[card], []]);
    const own = async () => (await joiner.ask('{ myOwnStoreCredit { amount } }')).amount;
    assert.deepEqual([await own(), await creditOf(admin)], ['5.00', '0.00']);
    await Promise.all([1, 2].map(() => faultsOf(joiner, 'moveMyCreditToAccount')));
    assert.deepEqual([await own(), await creditOf(admin)], ['0.00', '5.00']);
    const payment = { method: 'test', savedCardId: card.id };
    const order = await joiner.buy({ FUNNEL: 1 }, { useStoreCredit: true, payment });
    assert.deepEqual([order.creditTotal.amount, order.amountDue.amount], ['5.00', '2.50']);
  });

  it('changes an account only on approval, and says when it has changed meanwhile', async () => {
    const [admin, employee] = [await signIn('admin'), await signIn('employee')];
    assert.deepEqual(faults(await askToChange(employee, { name: 'Mine' })), ['NOT_ALLOWED']);
    for (const [input, fault] of [
      [{ name: 'The Taproom', locations: [{ code: 'austin', address: AUSTIN }] }, 'INVALID_INPUT'],
      [{ locations: [{ code: 'none', name: 'None' }] }, 'NOT_FOUND locations.0.code'],
      [{ locations: [{ code: 'shed', taxExempt: true }] }, 'INVALID_INPUT locations.0.address'],
      [{ removeLocations: ['austin'] }, 'INVALID_STATE removeLocations'],
    ])
      assert.deepEqual(faults(await askToChange(admin, input)), [fault]);

    const before = await accountOf(admin);
    const { request } = await askToChange(admin, {
      name: 'Taproom Co.',
      taxExempt: false,
      locations: [{ name: 'Dallas', address: DALLAS, taxExempt: true }],
      removeLocations: ['shed'],
    });
    assert.deepEqual(await accountOf(admin), before);
    assert.equal(await read(employee, request), null);
    const rows = ({ differences }) =>
      differences.map((row) => Object.values(row).map((text) => text?.split('\n')[0]));
    assert.deepEqual(rows(request), [
      ['Name', 'The Taproom', 'The Taproom', 'Taproom Co.'],
      ['Location shed', 'shed', 'shed', undefined],
      ['Location dallas', undefined, undefined, 'Dallas'],
    ]);
    assert.match((await mail.arrives(OWNER.email, /asks for a change/)).text, /After: Taproom Co\./);

    await store.owner.apply({ accounts: [{ code: 'taproom', taxExempt: true }] });
    const later = await read(store.owner, request);
    assert.deepEqual([request.outdated, later.outdated], [false, true]);
    assert.deepEqual(rows(later)[1], ['Tax exemption', 'Not exempt', 'Exempt', 'Exempt']);
    assert.deepEqual(faults(await approve(request, { code: 'wrong-kind' })), ['NOT_FOUND id']);
    assert.deepEqual(faults(await decide(store.owner, 'approveAccountChange', request)), ['INVALID_STATE']);
    await decide(store.owner, 'approveAccountChange', request, { evenIfOutdated: true });
    assert.deepEqual(await accountOf(admin), {
      ...before,
      name: 'Taproom Co.',
      taxExempt: true,
      locations: [before.locations[0], { code: 'dallas', taxExempt: true, address: { city: 'Dallas' } }],
    });
    assert.deepEqual(rows(await read(admin, request)), rows(request));
    await mail.arrives('admin@tap.example', /is approved/);
    const trail = await store.sql(
      "select action, actor->>'email' as by from audit_entry where details->'result'->>'id' = $1 order by created_at",
      [request.id],
    );
    assert.deepEqual(trail, [
      { action: 'requestAccountChange', by: 'admin@tap.example' },
      { action: 'approveAccountChange', by: OWNER.email },
    ]);
  });
});
