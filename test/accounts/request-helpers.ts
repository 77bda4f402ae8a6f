import { randomUUID } from 'node:crypto';
import { PROBLEMS } from '../support/client.js';
import { AUSTIN } from '../support/fixtures.js';

export const REQUEST =
  'id number status account note outdated workflowId differences { subject before current after }';

function send(client, name, types, variables) {
  const keys = Object.keys(variables);
  const declared = keys.map((key) => `$${key}: ${types[key]}`);
  const passed = keys.map((key) => `${key}: $${key}`);
  return client.ask(
    `mutation (${declared}) { ${name}(${passed}) { ${PROBLEMS} request { ${REQUEST} } } }`,
    variables,
  );
}

const APPLICATION = { companyName: 'Hop House', contactName: 'Robin Hale', locations: [{ address: AUSTIN }] };

export const apply = (client, input, idempotencyKey = randomUUID()) =>
  send(
    client,
    'submitRegistration',
    { input: 'ApplicationInput!', idempotencyKey: 'String!' },
    { input: { ...APPLICATION, ...input }, idempotencyKey },
  );

export const askToChange = (client, input) =>
  send(
    client,
    'requestAccountChange',
    { input: 'AccountChangeInput!', idempotencyKey: 'String!' },
    { input, idempotencyKey: randomUUID() },
  );

export const decide = (client, name, { id }, more) =>
  send(
    client,
    name,
    { id: 'ID!', input: 'NewAccountInput!', note: 'String!', evenIfOutdated: 'Boolean' },
    { id, ...more },
  );
