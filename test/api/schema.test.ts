import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buildSchema, readTypeDefs } from '../../api/schema.js';
import { printedSchema, SCHEMA_FILE } from '../support/schema-file.js';

describe('the GraphQL schema', () => {
  it('is what schema.graphql holds', () => {
    assert.ok(
      readFileSync(SCHEMA_FILE, 'utf8') === printedSchema(),
      'schema.graphql is out of date. Run "npm run schema".',
    );
  });

  for (const [what, typeDefs, message] of [
    ['a query with no rule', 'extend type Query { open: Int }', /Query\.open declares no access rule/],
    ['a mutation with no rule', 'extend type Mutation { open: Int }', /Mutation\.open declares no/],
    ['a type with no rule', 'type Open { value: Int }', /Open\.value declares no/],
    [
      'a query that relies on a parent',
      'extend type Query { open: Int @viaParent }',
      /Query\.open declares no/,
    ],
    [
      'an unknown permission',
      'extend type Query { open: Int @staff(permission: "nope") }',
      /nope, which is no permission/,
    ],
  ]) {
    it(`cannot be built with ${what}`, () => {
      assert.throws(() => buildSchema([], [...readTypeDefs(), typeDefs]), message);
    });
  }
});
