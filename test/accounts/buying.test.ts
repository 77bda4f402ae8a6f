import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { faultsOf, newKey, PASSWORD, refusalOf, signUp } from '../auth/helpers.js';
import { CHECKOUT, faults } from '../support/client.js';
import { AUSTIN, product } from '../support/fixtures.js';
import { bookedFor, change, FULL_ORDER, tryChange } from '../support/orders.js';
import { linesOf } from '../support/shopping.js';
import { OWNER, useStore } from '../support/store.js';
import { ACCOUNTS, addCard, CUSTOMERS, DALLAS, useUsers } from './helpers.js';

describe('buying for an account', () => {
  const store = useStore({
    file: {
      accounts: ACCOUNTS,
      customers: CUSTOMERS,
      products: [product('KEG', '100.00')],
      taxRates: [{ name: 'Texas', country: 'US', state: 'TX', percent: '8' }],
    },
  });
  const users = useUsers(store);
  const lines = linesOf({ KEG: 1 });
  const edit = (client, order) => tryChange(client, 'modifyOrder', order, { lines: { KEG: 2 } });

  describe('roles', () => {
    it('shows managers the whole account, and an employee their own part', async () => {
      const query = '{ myAccount { locations { code } users { email } } }';
      const { locations, users: members } = await users.admin.ask(query);
      assert.deepEqual([locations.length, members.length], [2, 5]);
      assert.deepEqual(await users.dallas.ask(query), {
        locations: [{ code: 'dallas' }],
        users: [{ email: 'dallas@example.com' }],
      });
      assert.equal(await users.lone.ask(query), null);
    });

    it("shows a location's order to its employees and the managers, and to others as if there were none", async () => {
      const order = await users.owner.buy({ KEG: 1 }, { location: 'austin' });
      const look = (client, { id, number }) =>
        client.send(`{ order(id: "${id}") { id } orderByNumber(number: "${number}") { id } }`);
      const none = { id: randomUUID(), number: '999999' };

      for (const name of ['owner', 'admin', 'austin'])
        assert.equal((await look(users[name], order)).data.orderByNumber.id, order.id, name);
      assert.deepEqual(await look(store.guest, order), await look(store.guest, none));
      for (const name of ['dallas', 'roaming', 'rival', 'lone']) {
        assert.deepEqual(await look(users[name], order), await look(users[name], none), name);
        assert.deepEqual(await edit(users[name], order), await edit(users[name], none), name);
        assert.equal((await users[name].ask('{ orders { total } }')).total, 0, name);
      }
    });

    it("lets an account's users edit their orders, and a lone customer not", async () => {
      const order = await users.austin.buy({ KEG: 1 });
      assert.deepEqual((await users.austin.order(order.id, 'actions')).actions, ['modify']);
      assert.equal((await edit(users.austin, order)).order.grandTotal.amount, '216.00');
      assert.deepEqual(faults(await edit(users.lone, await users.lone.buy({ KEG: 1 }))), ['NOT_ALLOWED']);
    });

    it('keeps an employee to their location', async () => {
      assert.deepEqual(faults(await users.austin.checkout({ lines, location: 'dallas' })), [
        'NOT_ALLOWED location',
      ]);
      assert.deepEqual(faults(await users.rival.checkout({ lines, location: 'dallas' })), [
        'NOT_FOUND location',
      ]);
    });

    it('keeps an order with the account when its buyer leaves', async () => {
      const order = await users.roaming.buy({ KEG: 1 });
      assert.equal((await users.roaming.order(order.id)).id, order.id);
      await store.owner.apply({
        accounts: [{ code: 'taproom', users: [{ email: 'roaming@example.com', role: null }] }],
      });
      assert.equal(await users.roaming.order(order.id), null);
      assert.equal((await users.admin.order(order.id)).id, order.id);
    });

    it('refuses a user of another account, and a location that is not there', async () => {
      const adding = (user) => refusalOf(store.owner, { accounts: [{ code: 'rival', users: [user] }] });
      assert.deepEqual(await adding({ email: 'admin@example.com' }), [
        'INVALID_STATE accounts.0.users.0.email',
      ]);
      assert.deepEqual(await adding({ email: 'new@example.com', location: 'austin' }), [
        'NOT_FOUND accounts.0.users.0.location',
      ]);
    });

    it('shuts out whoever signed up with an address, once staff add it with a password', async () => {
      const email = 'unverified@example.com';
      const session = await signUp(store, email);
      const key = await newKey(session);
      await store.owner.apply({
        accounts: [{ code: 'rival', users: [{ email, password: `not ${PASSWORD}` }] }],
      });
      for (const client of [session, key])
        assert.equal(await client.errorCode('{ myAccount { code } }'), 'UNAUTHENTICATED');
    });
  });

  describe('tax exemption', () => {
    const taxOf = async (client, input) => (await client.buy({ KEG: 1 }, input)).taxTotal.amount;

    it('covers all that an exempt account buys', async () => {
      assert.deepEqual([await taxOf(users.rival), await taxOf(users.lone)], ['0.00', '8.00']);
    });

    it("covers only what the account ships to an exempt location's address", async () => {
      const taxes = await Promise.all([
        taxOf(users.dallas, { shippingAddress: null }),
        taxOf(users.owner, { shippingAddress: DALLAS }),
        taxOf(users.dallas, { shippingAddress: AUSTIN }),
        taxOf(users.lone, { shippingAddress: DALLAS }),
      ]);
      assert.deepEqual(taxes, ['0.00', '0.00', '8.00', '8.00']);
    });

    it('ends when an edit sends the goods elsewhere', async () => {
      const order = await users.dallas.buy({ KEG: 1 }, { shippingAddress: null });
      const moved = await change(users.dallas, 'modifyOrder', order, { shippingAddress: AUSTIN });
      assert.equal(moved.grandTotal.amount, '108.00');
    });
  });

  describe('for staff', () => {
    const codes = async (args) =>
      (await store.owner.ask(`{ accounts(${args}) { accounts { code } } }`)).accounts.map(({ code }) => code);
    const names = async (args) =>
      (await store.owner.ask(`{ customers(${args}) { users { email } } }`)).users.map(
        ({ email }) => email.split('@')[0],
      );
    before(() =>
      store.owner.apply({
        customerGroups: ['trade', 'promoted', 'spare'].map((code) => ({ code })),
        promotions: [{ code: 'perk', percentOff: '5', groups: ['promoted'] }],
        salesReps: [{ code: 'west' }, { code: 'idle' }],
        commissionRates: [{ rep: 'idle', percent: '1' }],
        customers: [{ email: 'gone@example.com', active: false, group: 'trade' }],
        accounts: [
          { code: 'held', group: 'trade', salesRep: 'west', terms: { netDays: 30, creditHold: true } },
          { code: 'euro', terms: { netDays: 30, currency: 'EUR' }, locations: [{ code: 'typo' }] },
        ],
      }),
    );

    it('filters and sorts accounts and customers', async () => {
      for (const [args, expected] of [
        ['creditHold: true', ['held']],
        ['creditHold: false', ['euro', 'rival', 'taproom']],
        ['hasTerms: false, taxExempt: false', ['taproom']],
        ['hasTerms: true, sortBy: "name", sortDir: DESC', ['held', 'euro']],
        ['currency: "eur"', ['euro']],
        ['group: "trade", salesRep: "west", createdFrom: "2000-01-01"', ['held']],
        ['createdTo: "2000-01-01"', []],
        ['sortBy: "sales_rep", limit: 1', ['held']],
        ['status: INACTIVE', ['euro', 'held']],
        ['status: ACTIVE, riskLevel: LOW', ['rival', 'taproom']],
      ])
        assert.deepEqual(await codes(args), expected, args);
      assert.deepEqual(await names('active: false, group: "trade", hasAccount: false'), ['gone']);
      assert.deepEqual(await names('hasAccount: true, sortBy: "account", sortDir: DESC, limit: 1'), [
        'admin',
      ]);

      const read = (email) => store.owner.ask(`{ customer(email: "${email}") { account } }`);
      assert.deepEqual(
        [await read('Admin@Example.com'), await read(OWNER.email)],
        [{ account: 'taproom' }, null],
      );
    });

    it('finds the accounts that were saved since a time', async () => {
      const since = new Date().toISOString();
      await store.owner.apply({ accounts: [{ code: 'euro', name: 'euro' }] });
      assert.deepEqual(await codes(`updatedFrom: "${since}"`), ['euro']);
      assert.deepEqual(await codes(`updatedTo: "${since}", hasTerms: true`), ['held']);
      assert.deepEqual(await codes('sortBy: "updated_at", sortDir: DESC, limit: 1'), ['euro']);
    });

    it("takes an account's risk from its held and marked orders", async () => {
      const email = 'buyer@risky.example';
      await store.owner.apply({ accounts: [{ code: 'risky', users: [{ email, password: PASSWORD }] }] });
      const buyer = await store.guest.signIn(email, PASSWORD);
      const order = await buyer.buy({ KEG: 1 }, { payment: { method: 'test', token: 'hold' } });
      for (const [mark, riskLevel] of [
        ['chargeback', 'HIGH'],
        ['not_fraud', 'MEDIUM'],
      ]) {
        await store.owner.ask(
          `mutation { markOrderFraud(orderId: "${order.id}", mark: "${mark}") { problems { code } } }`,
        );
        assert.deepEqual(
          await store.owner.ask(
            `{ accounts(riskLevel: ${riskLevel}) { total accounts { code riskLevel } } }`,
          ),
          { total: 1, accounts: [{ code: 'risky', riskLevel }] },
        );
      }
    });

    it("lists a customer's orders, whichever address they gave", async () => {
      const client = await signUp(store, 'two@example.com');
      const own = await client.buy({ KEG: 1 }, { email: 'other@example.com' });
      const asGuest = await store.guest.buy({ KEG: 1 }, { email: 'two@example.com' });
      await store.guest.buy({ KEG: 1 }, { email: 'twentytwo@example.com' });
      const { orders } = await store.owner.ask(
        '{ orders(customerEmail: "two@example.com") { orders { id } } }',
      );
      assert.deepEqual(orders, [{ id: asGuest.id }, { id: own.id }]);
    });

    it('deletes a group, a location or a rep only while nothing uses it', async () => {
      for (const [name, args, expected] of [
        ['deleteCustomerGroup', { code: 'trade' }, ['INVALID_STATE code']],
        ['deleteCustomerGroup', { code: 'promoted' }, ['INVALID_STATE code']],
        ['deleteCustomerGroup', { code: 'spare' }, []],
        ['deleteCustomerGroup', { code: 'spare' }, ['NOT_FOUND code']],
        ['deleteLocation', { account: 'taproom', code: 'austin' }, ['INVALID_STATE code']],
        ['deleteLocation', { account: 'taproom', code: 'typo' }, ['NOT_FOUND code']],
        ['deleteLocation', { account: 'euro', code: 'typo' }, []],
        ['deleteSalesRep', { code: 'west' }, ['INVALID_STATE code']],
        ['deleteSalesRep', { code: 'idle' }, []],
      ])
        assert.deepEqual(await faultsOf(store.owner, name, args), expected, `${name} ${args.code}`);
      assert.deepEqual(await store.owner.ask('{ customerGroups { code accountCount customerCount } }'), [
        { code: 'promoted', accountCount: 0, customerCount: 0 },
        { code: 'trade', accountCount: 1, customerCount: 1 },
      ]);
      assert.equal(
        (await store.owner.ask('{ account(code: "taproom") { locations { code } } }')).locations.length,
        2,
      );
    });
  });

  describe('an order that staff create', () => {
    const create = async (input) =>
      store.owner.follow(
        await store.owner.ask(
          `mutation ($input: StaffOrderInput!) { createOrder(input: $input) { ${CHECKOUT} } }`,
          {
            input: {
              idempotencyKey: randomUUID(),
              lines,
              payment: { method: 'test', token: 'ok' },
              ...input,
            },
          },
        ),
      );

    it("belongs to the buyer, and is paid once with the account's card in the chosen mode", async () => {
      const { card } = await addCard(users.owner, { method: 'test', token: 'ok' });
      const input = {
        idempotencyKey: 'by phone',
        email: 'dallas@example.com',
        payment: { method: 'test', savedCardId: card.id },
        captureMode: 'capture',
      };
      const { order } = await create(input);
      assert.equal((await create(input)).order.id, order.id);
      assert.deepEqual(await bookedFor(store, order), ['charge 100.00']);

      const seen = await users.dallas.order(order.id, FULL_ORDER);
      assert.deepEqual(
        [seen.account, seen.location, seen.shippingAddress.city],
        ['taproom', 'dallas', 'Dallas'],
      );
      assert.deepEqual(seen.timeline[0].actor, { kind: 'staff', email: null });
      assert.equal((await store.owner.order(order.id, FULL_ORDER)).timeline[0].actor.email, OWNER.email);
    });

    it("refuses another account's user or card", async () => {
      const { card } = await addCard(users.rival, { method: 'test', token: 'ok' });
      const email = 'dallas@example.com';
      assert.deepEqual(faults(await create({ email, account: 'rival' })), ['INVALID_INPUT email']);
      assert.deepEqual(faults(await create({ email, payment: { method: 'test', savedCardId: card.id } })), [
        'NOT_FOUND payment.savedCardId',
      ]);
    });

    it('can be for someone with no sign-in', async () => {
      const { order } = await create({ email: 'caller@example.com', shippingAddress: AUSTIN });
      assert.deepEqual([order.email, order.grandTotal.amount], ['caller@example.com', '108.00']);
    });
  });
});
