import assert from 'node:assert/strict';
import { getNamedType, isInputObjectType, isLeafType, isListType, isNonNullType } from 'graphql';
import { fieldRules } from '../../api/access.js';
import { buildSchema } from '../../api/schema.js';
import { knownPermissions } from '../../shared/extensions/activate.js';
import { newKey, signUp } from '../auth/helpers.js';
import { product } from '../support/fixtures.js';
import { BUNDLED } from '../support/schema-file.js';
import { useStore } from '../support/store.js';

const required = (fields) =>
  fields
    .filter(({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined)
    .map(({ name, type }) => `${name}: ${sample(type.ofType)}`)
    .join();

function sample(type) {
  if (isListType(type)) return '[]';
  if (isInputObjectType(type)) return `{ ${required(Object.values(type.getFields()))} }`;
  return (
    type.getValues?.()[0].name ?? { Int: '1', Boolean: 'true', DateTime: '"2030-01-01"' }[type.name] ?? '"1"'
  );
}

/** Every query and mutation, each with the smallest operation that asks for it. */
const OPERATIONS = [...fieldRules(buildSchema(BUNDLED))]
  .filter(({ type }) => ['Query', 'Mutation'].includes(type.name))
  .map(({ type, field, rule }) => {
    const args = required(field.args);
    const selection = isLeafType(getNamedType(field.type)) ? '' : '{ __typename }';
    const text = `${type.name.toLowerCase()} { ${field.name}${args && `(${args})`} ${selection} }`;
    return { ...rule, text };
  });

/** For the extensions that cannot be switched on without any. No vendor is called. */
const REQUIRED_SETTINGS = { aftership: { api_key: 'key', base_url: 'http://127.0.0.1:1' } };

describe('access rules', () => {
  const withFields = BUNDLED.filter(({ graphql }) => graphql?.typeDefs.includes('@staff')).map(
    ({ manifest }) => [manifest.name, REQUIRED_SETTINGS[manifest.name] ?? true],
  );
  const store = useStore({
    file: {
      channels: [{ code: 'default', extensions: Object.fromEntries(withFields) }],
      products: [product('FUNNEL', '7.50')],
    },
  });
  const forStaff = OPERATIONS.filter(({ name }) => name === 'staff');
  const allBut = (permission) =>
    newKey(
      store.owner,
      Object.keys(knownPermissions(BUNDLED)).filter((other) => other !== permission),
    );

  it('asks a guest to sign in for all that is not public', async () => {
    const guarded = OPERATIONS.filter(({ name }) => name !== 'public');
    assert.ok(guarded.length > forStaff.length && forStaff.length > 20);
    for (const { text } of guarded) assert.equal(await store.guest.errorCode(text), 'UNAUTHENTICATED', text);
  });

  it('forbids a customer all that is for staff', async () => {
    const customer = await signUp(store, 'buyer@example.com');
    for (const { text } of forStaff) assert.equal(await customer.errorCode(text), 'FORBIDDEN', text);
    assert.equal(
      await customer.errorCode('mutation { applyStore(store: { roles: [{ code: "x" }] }) { __typename } }'),
      'FORBIDDEN',
    );
  });

  it('wants exactly the permission that a field names', async () => {
    for (const permission of new Set(forStaff.map((operation) => operation.permission))) {
      const [without, only] = await Promise.all([allBut(permission), newKey(store.owner, [permission])]);
      for (const { text } of forStaff.filter((operation) => operation.permission === permission)) {
        assert.equal(await without.errorCode(text), 'FORBIDDEN', text);
        assert.equal(await only.errorCode(text), undefined, text);
      }
    }
  });

  it('guards the fields and arguments for staff within a public query', async () => {
    const without = await allBut('catalog.view');
    for (const text of [
      '{ product(slug: "funnel") { variants { stock { onHand } } } }',
      '{ product(slug: "funnel") { variants(includeDisabled: true) { sku } } }',
      '{ products(includeDisabled: true) { total } }',
    ]) {
      assert.equal(await store.guest.errorCode(text), 'UNAUTHENTICATED', text);
      assert.equal(await without.errorCode(text), 'FORBIDDEN', text);
      assert.equal(await store.owner.errorCode(text), undefined, text);
    }
  });

  it('wants the permission of each section of a store file', async () => {
    const key = await newKey(store.owner, ['settings.edit']);
    const apply = (file) =>
      key.errorCode('mutation ($file: JSON!) { applyStore(store: $file) { __typename } }', { file });
    assert.equal(await apply({ warehouses: [{ code: 'east' }] }), undefined);
    assert.equal(await apply({ warehouses: [{ code: 'east' }], products: [{ slug: 'x' }] }), 'FORBIDDEN');
    assert.equal(
      await apply({ channels: [{ code: 'default', extensions: { test_gateway: false } }] }),
      'FORBIDDEN',
    );
  });
});
