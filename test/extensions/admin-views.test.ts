import assert from 'node:assert/strict';
import { checkAdminViews } from '../../api/extensions/check-admin.js';
import { buildSchema } from '../../api/schema.js';
import { z } from '../../shared/extension-api.js';
import { extension } from './helpers.js';

const DELETE = 'mutation ($code: String!) { deleteRole(code: $code) { problems { message field } } }';
const VIEW = {
  title: 'Roles',
  permission: 'staff.manage',
  query: '{ all: roles { code name } }',
  rows: 'all',
  fields: [{ path: 'name', label: 'Name' }],
};
const acting = (action) => ({
  actions: [{ label: 'Delete', mutation: DELETE, row: { code: 'code' }, ...action }],
});

describe("an extension's admin pages and widgets", () => {
  let schema;
  before(() => (schema = buildSchema([])));
  const manifestWith = (...changes) => ({
    admin_pages: changes.map((change) => ({ ...VIEW, slug: 'roles', ...change })),
  });
  const check = (manifest) => checkAdminViews(schema, [extension('faulty', manifest)]);

  it("may use aliases, a row's values and their place's variables", () => {
    check(manifestWith(acting({ when: { path: 'name' } })));
    const query = 'query ($orderId: ID!) { order(id: $orderId) { number } }';
    const widget = {
      title: 'Order',
      permission: 'orders.view',
      query,
      fields: [{ path: 'order.number', label: 'No.' }],
    };
    check({ admin_widgets: [{ ...widget, place: 'order' }] });
    assert.throws(
      () => check({ admin_widgets: [{ ...widget, place: 'account' }] }),
      /Nothing gives the variable \$orderId/,
    );
  });

  for (const [what, change, message] of [
    ['a field that the schema lacks', { query: '{ all: roles { colour } }' }, /Cannot query field "colour"/],
    ['a mutation as its query', { query: DELETE }, /must be one query/],
    [
      'a path that is not asked for',
      { fields: [{ path: 'permissions', label: 'Holds' }] },
      /permissions is not among/,
    ],
    ['an unknown permission', acting({ permission: 'roles.burn' }), /roles\.burn is no permission/],
    ['a variable with no source', acting({ row: {} }), /Nothing gives the variable \$code/],
    [
      'a form that the mutation ignores',
      acting({ form: z.object({ why: z.string() }) }),
      /why is no variable/,
    ],
    [
      'a mutation that hides its problems',
      acting({ mutation: 'mutation { signOut { __typename } }' }),
      /problems\.message/,
    ],
    ['a total and no paging', { total: 'all' }, /takes \$limit and \$offset/],
  ]) {
    it(`stop the start with ${what}`, () =>
      assert.throws(() => check(manifestWith(change)), { name: 'SetupError', message }));
  }

  it('are checked as the API builds its schema', () => {
    assert.throws(() => buildSchema([extension('faulty', manifestWith({}, {}))]), {
      message:
        'Cannot add "Roles" of the extension faulty to the admin panel: Another page has the slug roles. Mend or remove it.',
    });
  });
});
