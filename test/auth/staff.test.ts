import assert from 'node:assert/strict';
import { product } from '../support/fixtures.js';
import { OWNER, useStore } from '../support/store.js';
import { faultsOf, PASSWORD, refusalOf, staffWith } from './helpers.js';

describe('roles, staff and the audit log', () => {
  const store = useStore({ file: { customers: [{ email: 'buyer@example.com' }] } });
  const auditLog = (args) =>
    store.owner.ask(`{ auditLog(${args}) { total entries { action actor { kind email } details } } }`);
  let manager;
  before(async () => {
    manager = await staffWith(store, 'manager', ['staff.manage', 'customers.edit', 'catalog.view']);
  });

  it('lets a manager hand out what they hold', async () => {
    await manager.apply({
      roles: [{ code: 'viewer', permissions: ['catalog.view'] }],
      staff: [{ email: 'viewer@store.example', roles: ['viewer'] }],
    });
    assert.deepEqual(await manager.ask('{ staff(search: "viewer") { users { email roles } } }'), {
      users: [{ email: 'viewer@store.example', roles: ['viewer'] }],
    });
  });

  for (const [what, file, fault] of [
    [
      'widen their role',
      { roles: [{ code: 'manager', permissions: ['*'] }] },
      'NOT_ALLOWED roles.0.permissions',
    ],
    ['edit the owner role', { roles: [{ code: 'owner', permissions: [] }] }, 'NOT_ALLOWED roles.0.code'],
    [
      'become an owner',
      { staff: [{ email: 'manager@store.example', roles: ['owner'] }] },
      'NOT_ALLOWED staff.0.roles',
    ],
    [
      "set an owner's password",
      { staff: [{ email: OWNER.email, password: PASSWORD }] },
      'NOT_ALLOWED staff.0.roles',
    ],
    [
      'save an owner as a customer',
      { customers: [{ email: OWNER.email, active: false }] },
      'INVALID_STATE customers.0.email',
    ],
    ['save a customer as staff', { staff: [{ email: 'buyer@example.com' }] }, 'INVALID_STATE staff.0.email'],
    [
      'give an unknown role',
      { staff: [{ email: 'new@store.example', roles: ['nope'] }] },
      'NOT_FOUND staff.0.roles.0',
    ],
  ]) {
    it(`does not let a manager ${what}`, async () => {
      assert.deepEqual(await refusalOf(manager, file), [fault]);
    });
  }

  it('deletes a role only once nobody holds it', async () => {
    const remove = (code) => faultsOf(store.owner, 'deleteRole', { code });
    const email = 'temporary@store.example';
    await store.owner.apply({ roles: [{ code: 'temporary' }], staff: [{ email, roles: ['temporary'] }] });
    assert.deepEqual(await remove('temporary'), ['INVALID_STATE code']);
    await store.owner.apply({ staff: [{ email, roles: [] }] });
    assert.deepEqual(await remove('temporary'), []);
    assert.deepEqual(await remove('temporary'), ['NOT_FOUND code']);
    assert.deepEqual(await remove('owner'), ['NOT_ALLOWED code']);
  });

  it('records who changed what, newest first, and nothing for a refusal', async () => {
    await store.owner.apply({ products: [product('FUNNEL', '7.50', { stock: 1 })] });
    const before = await auditLog('limit: 1');
    assert.deepEqual(await faultsOf(store.owner, 'adjustStock', { sku: 'FUNNEL', by: 4 }), []);
    assert.deepEqual(await faultsOf(store.owner, 'adjustStock', { sku: 'FUNNEL', by: -6 }), [
      'INVALID_INPUT by',
    ]);

    const entries = [
      {
        action: 'adjustStock',
        actor: { kind: 'staff', email: OWNER.email },
        details: { input: { sku: 'FUNNEL', by: 4 } },
      },
    ];
    assert.deepEqual(await auditLog('limit: 1'), { total: before.total + 1, entries });
    assert.deepEqual(await auditLog('action: "adjustStock"'), { total: 1, entries });
  });

  it('keeps one active owner', async () => {
    for (const change of [{ roles: [] }, { active: false }]) {
      assert.deepEqual(await refusalOf(store.owner, { staff: [{ email: OWNER.email, ...change }] }), [
        'INVALID_STATE staff.0.roles',
      ]);
    }
  });

  it('keeps one of two owners who step down at once', async () => {
    const email = 'second@store.example';
    await store.owner.apply({ staff: [{ email, password: PASSWORD, roles: ['owner'] }] });
    const second = await store.guest.signIn(email, PASSWORD);
    const results = await Promise.all([
      refusalOf(store.owner, { staff: [{ email: OWNER.email, roles: [] }] }),
      refusalOf(second, { staff: [{ email, roles: [] }] }),
    ]);
    assert.deepEqual(results.sort(), [[], ['INVALID_STATE staff.0.roles']]);
  });
});
