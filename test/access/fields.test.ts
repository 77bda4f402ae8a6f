import assert from 'node:assert/strict';
import { knownPermissions } from '../../shared/extensions/activate.js';
import { textsIn } from '../../shared/extensions/hide-secrets.js';
import { newKey, PASSWORD, staffWith } from '../auth/helpers.js';
import { request } from '../import/helpers.js';
import { BUNDLED } from '../support/schema-file.js';
import { mutationCases, queryCases } from './cases.js';
import {
  everything,
  FIELD_BY_NAME,
  FIELDS,
  fieldsIn,
  isRoot,
  least,
  only,
  operation,
  outcomeOf,
  sampleOf,
} from './operations.js';
import { allRows } from './rows.js';
import { EMAILS, PNG, useVictim } from './victim.js';

const PERMISSIONS = Object.keys(knownPermissions(BUNDLED));
const STRANGERS = ['guest', 'buyer', 'rival', 'colleague', 'staff'];
const NAMES_SOMEBODY = /^(id|\w+Id|account|email|customerEmail)$/;
/** They record what was tried, also by strangers. */
const LOGS = [
  'audit_entry',
  'notification',
  'outbox_entry',
  'password_reset',
  'sign_in_failure',
  'step_result',
];

describe('access to every field', function () {
  this.timeout(300_000);
  const { store, callers, records } = useVictim();
  const reached = new Set();
  /** For each object type, a query and a path that lead to it: where there is one, a buyer's. */
  const ways = new Map();
  const faults = [];
  const fault = (call, caller, what) =>
    faults.push(`${call.root.name} ${call.number}, as ${caller}: ${what}`);
  const assertNoFaults = () => assert.ok(faults.length === 0, faults.splice(0).join('\n'));

  const made = new Map();
  function holderOf(permissions, make) {
    const name = `${make.name} ${permissions}`;
    if (!made.has(name))
      made.set(
        name,
        make(permissions).then((client) => Object.assign(client, { permissions })),
      );
    return made.get(name);
  }
  const key = (permissions) => newKey(store.owner, permissions);
  const employee = (permissions) => staffWith(store, `role-${made.size}`, permissions);
  const allBut = (lacks, make = key) =>
    holderOf(
      PERMISSIONS.filter((one) => !lacks.includes(one)),
      make,
    );

  /** One for each field that has no case, and then the cases in their order. */
  function callsOf(parent, cases) {
    const roots = FIELDS.filter((entry) => entry.parent === parent);
    const stated = Object.entries(cases).flatMap(([name, ways]) =>
      [ways].flat().map((way, index) => ({
        root: FIELD_BY_NAME.get(`${parent}.${name}`),
        number: index + 1,
        gets: 'ok',
        ...way,
      })),
    );
    const rest = roots.filter(({ field }) => !(field.name in cases));
    return [
      ...rest.map((root) => ({ root, number: 1, args: sampleOf(root.field.args), isSample: true })),
      ...stated,
    ];
  }
  let queries, mutations;
  before(() => {
    queries = callsOf('Query', queryCases(records));
    mutations = callsOf('Mutation', mutationCases(records));
  });

  const argsOf = ({ args }, name, isRightful) => (typeof args === 'function' ? args(name, isRightful) : args);

  /** Asks for all that the client's permissions open, unless it only matters whether they get in. */
  function send(call, client, args, isBrief = false) {
    const holds = (permission) => client === store.owner || client.permissions?.includes(permission);
    return client
      .in(call.channel)
      .send(...operation(call.root, args, isBrief ? least(call.root) : everything(call.root, holds)));
  }

  function strangerFor({ root: { rule }, lacks }, name) {
    if (name !== 'staff') return callers[name];
    if (rule.permission) return allBut([rule.permission]);
    return lacks ? allBut(lacks, employee) : callers.staff;
  }

  function expectedOf(call, name) {
    const { rule } = call.root;
    if (name === 'guest' && rule.name !== 'public') return 'UNAUTHENTICATED';
    return rule.permission ? 'FORBIDDEN' : (call[name] ?? call.others);
  }

  /** The victim's words and ids. Their colleague shares the account's. */
  function marksFor(name) {
    const ids = Object.entries(records).flatMap(([record, { id }]) =>
      id && record !== 'buyersCheckout' && record !== 'media' ? id : [],
    );
    return ['hush', ...(name === 'colleague' ? [] : ['umbra']), ...ids];
  }

  /** A message may repeat what the caller sent. */
  function marksIn(reply, name, args = {}) {
    const withoutEchoes = (field, value) =>
      field === 'message' && value
        ? textsIn(args).reduce((rest, sent) => rest.replaceAll(`"${sent}"`, ''), value)
        : value;
    const text = JSON.stringify(reply, withoutEchoes).toLowerCase();
    return marksFor(name).filter((mark) => text.includes(mark));
  }

  const tryStrangers = (call) =>
    Promise.all(
      STRANGERS.map(async (name) => {
        const args = argsOf(call, name, false);
        const expected = expectedOf(call, name);
        const isShutOut = ['UNAUTHENTICATED', 'FORBIDDEN'].includes(expected);
        const reply = await send(call, await strangerFor(call, name), args, isShutOut);
        const outcome = outcomeOf(reply);
        if (outcome !== expected) fault(call, name, `${outcome}, and not ${expected}`);
        for (const mark of marksIn(reply, name, args)) fault(call, name, `the reply holds ${mark}`);
      }),
    );

  function note(call, args, { data }, caller) {
    reached.add(call.root.name);
    const isBuyers = caller === 'victim' || caller === 'boss';
    for (const { name, path } of fieldsIn(data?.[call.root.field.name])) {
      reached.add(name);
      const { parent } = FIELD_BY_NAME.get(name);
      const known = ways.get(parent);
      if (call.root.parent === 'Query' && (!known || (isBuyers && !known.isBuyers)))
        ways.set(parent, { call, args, path, isBuyers });
    }
  }

  async function tryRightful(call) {
    const { permission } = call.root.rule;
    const name = call.by ?? permission;
    const client = call.by ? callers[name] : await holderOf([permission, ...(call.also ?? [])], key);
    const args = argsOf(call, name, true);
    const reply = await send(call, client, args, !call.by && call.root.parent === 'Query');
    // Sample arguments need only get past the access rule.
    const isThrough = call.isSample ? !reply.errors : outcomeOf(reply) === call.gets;
    if (!isThrough)
      fault(call, name, JSON.stringify(reply.errors ?? Object.values(reply.data)[0]?.problems ?? null));
    note(call, args, reply, name);
    return reply;
  }

  it("has a case for each field that is not for staff alone, or takes somebody's id", () => {
    const needsCase = ({ rule, field }) =>
      !rule.permission || field.args.some(({ name }) => NAMES_SOMEBODY.test(name));
    const unstated = [...queries, ...mutations].filter(({ root, isSample }) => isSample && needsCase(root));
    assert.deepEqual(
      unstated.map(({ root }) => root.name),
      [],
      'Add these to test/access/cases.ts',
    );
  });

  it("answers no stranger's query with anything of the victim's", async () => {
    for (const call of queries) await tryStrangers(call);
    assertNoFaults();
  });

  it('answers the same queries for those who may ask, with the marks that strangers did not get', async () => {
    for (const call of queries) {
      const reply = await tryRightful(call);
      if (call.by && call.marked !== false && marksIn(reply, call.by).length === 0)
        fault(call, call.by, 'no mark');
      if (call.number > 1 && call.by !== 'guest') continue;
      // An owner also reaches the fields for staff below it.
      const args = argsOf(call, 'owner', true);
      const whole = await send(call, store.owner, args);
      if (whole.errors) fault(call, 'owner', JSON.stringify(whole.errors));
      note(call, args, whole, 'owner');
    }
    assertNoFaults();
  });

  it("keeps an object's fields for staff from those who can reach the object", async () => {
    for (const entry of FIELDS.filter((one) => !isRoot(one) && one.rule.permission)) {
      const { call, args, path } = ways.get(entry.parent);
      const asked = operation(call.root, args, only(path, entry));
      const clients = { ...callers, staff: await allBut([entry.rule.permission]) };
      const tries = [...new Set([...STRANGERS, call.by ?? 'victim'])].map(async (name) => {
        const { data, errors = [] } = await clients[name].send(...asked);
        const error = errors.find((one) => one.path?.at(-1) === entry.field.name);
        const isShown = [...fieldsIn(data?.[call.root.field.name])].some((one) => one.name === entry.name);
        const isRefused = error?.extensions.code === (name === 'guest' ? 'UNAUTHENTICATED' : 'FORBIDDEN');
        if (!isRefused && (error || isShown)) fault(call, name, `${entry.name} is not refused`);
        return isRefused;
      });
      if (!(await Promise.all(tries)).includes(true)) fault(call, 'anyone', `${entry.name} was not reached`);
    }
    assertNoFaults();

    const disabled = '{ product(slug: "cork") { variants(includeDisabled: true) { sku } } }';
    assert.equal(await store.guest.errorCode(disabled), 'UNAUTHENTICATED');
    assert.equal(await (await allBut(['catalog.view'])).errorCode(disabled), 'FORBIDDEN');
    assert.equal(await store.owner.errorCode(disabled), undefined);
  });

  it('guards the routes beside GraphQL', async () => {
    const post = (body, type = 'application/octet-stream') => ({
      method: 'POST',
      body,
      headers: { 'content-type': type },
    });
    const forStaff = (status, ...lacks) => ({ lacks, status, guest: 401, others: 403 });
    const ofOrder = (status) => ({ by: 'victim', lacks: ['orders.view'], status, others: 404 });
    const routes = [
      ['/uploads/imports', post('SKU\n'), forStaff(201, 'catalog.edit', 'settings.edit')],
      ['/uploads/media?name=a', post(PNG), forStaff(201, 'content.edit')],
      ['/exports/products.csv', {}, forStaff(200, 'catalog.view')],
      ['/exports/tax-rates.csv', {}, forStaff(200, 'settings.view')],
      ['/codec/decode', post('{"payloads":[]}', 'application/json'), forStaff(200, 'workflows.read')],
      [`/uploads/claim-photos/${records.shipped.id}`, post(PNG), ofOrder(201)],
      [records.claim.photoUrls[0], {}, ofOrder(200)],
      [records.claim.photoUrls[0], { headers: { 'pawl-checkout': records.buyersCheckout.id } }, ofOrder(200)],
      ['/avatars/me', {}, { by: 'rep', status: 200, guest: 401, others: 403, staff: 404 }],
      ['/uploads/avatar', post(PNG), { by: 'rep', status: 201, guest: 401, others: 403, staff: 201 }],
      [records.media.url, {}, { by: 'guest', status: 200, others: 200 }],
      [`/media/${records.claim.id}`, {}, { by: 'owner', status: 404, others: 404 }],
    ];
    for (const [route, options, way] of routes) {
      const statusFor = async (client) => {
        const response = await request(await client, route, options);
        await response.arrayBuffer();
        return response.status;
      };
      for (const name of STRANGERS) {
        const client = name === 'staff' && way.lacks ? allBut(way.lacks) : callers[name];
        assert.equal(await statusFor(client), way[name] ?? way.others, `${route} as ${name}`);
      }
      assert.equal(await statusFor(callers[way.by] ?? holderOf([way.lacks[0]], key)), way.status, route);
    }
  });

  /** Every row that has a mark in it, but for the colleague's own and the strangers' refused checkouts. */
  const victimsRows = () =>
    allRows(store, {
      except: LOGS,
      where: "row ~* $1 and row !~ 'colleague@|^checkout .*,failed,'",
      parameters: [marksFor('buyer').join('|')],
    });

  let untouched;
  it("lets no stranger's mutation show or change anything of the victim's", async () => {
    untouched = await victimsRows();
    for (const call of mutations) await tryStrangers(call);
    const now = await victimsRows();
    for (const row of untouched) if (!now.includes(row)) faults.push(`Was: ${row}`);
    for (const row of now) if (!untouched.includes(row)) faults.push(`Is now: ${row}`);
    assertNoFaults();
  });

  it('runs the same mutations for those who may ask, and that does change the rows', async () => {
    // The strangers have changed their passwords and signed out.
    callers.buyer = await store.guest.signIn(EMAILS.buyer, `${PASSWORD}!`);
    for (const call of mutations) {
      const reply = await tryRightful(call);
      const seesOrders = call.by || call.also || call.root.field.name === 'createOrder';
      if (!seesOrders && JSON.stringify(reply).includes('"__typename":"Order"'))
        fault(call, call.root.rule.permission, 'it shows an order without orders.view');
    }
    assertNoFaults();
    assert.notDeepEqual(await victimsRows(), untouched);
  });

  it('has reached every field of the schema', () => {
    const missed = FIELDS.filter(({ name }) => !reached.has(name)).map(({ name }) => name);
    assert.deepEqual(missed, [], 'Give the store in test/access/victim.ts a record that has these');
  });
});
