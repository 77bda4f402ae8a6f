import { PASSWORD } from '../auth/helpers.js';
import { PROBLEMS } from '../support/client.js';
import { AUSTIN } from '../support/fixtures.js';

export const DALLAS = { ...AUSTIN, line1: '20 Depot Road', city: 'Dallas', postalCode: '75201' };

const user = (name, role, location) => ({ email: `${name}@example.com`, password: PASSWORD, role, location });

export const ACCOUNTS = [
  {
    code: 'taproom',
    locations: [
      { code: 'austin', address: AUSTIN },
      { code: 'dallas', address: DALLAS, taxExempt: true },
    ],
    users: [
      user('owner', 'owner'),
      user('admin', 'admin'),
      user('austin', 'employee', 'austin'),
      user('dallas', 'employee', 'dallas'),
      user('roaming', 'employee'),
    ],
  },
  { code: 'rival', taxExempt: true, users: [user('rival', 'owner')] },
];

export const CUSTOMERS = [{ email: 'lone@example.com', password: PASSWORD }];

/** The users of those accounts and that customer, signed in, by the first part of their email. */
export function useUsers(store) {
  const users = {};
  before(() =>
    Promise.all(
      [...ACCOUNTS.flatMap((account) => account.users), ...CUSTOMERS].map(async ({ email }) => {
        users[email.split('@')[0]] = await store.guest.signIn(email, PASSWORD);
      }),
    ),
  );
  return users;
}

export const addCard = (client, input) =>
  client.ask(
    `mutation ($input: CardInput!) { addCard(input: $input) { card { id location isDefault } ${PROBLEMS} } }`,
    { input },
  );

export const savedCards = (client, args = '') =>
  client.ask(`{ savedCards${args} { id location isDefault } }`);
