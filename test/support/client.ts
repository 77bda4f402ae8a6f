import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { AUSTIN } from './fixtures.js';
import { until } from './until.js';

export const PROBLEMS = 'problems { code message field }';

export const ORDER = `
  id number state paymentStatus email workflowId
  lines { sku quantity unitPrice { amount } discount { amount } total { amount } taxLines { strategy amount { amount } rate jurisdiction description included } }
  shipping { code price { amount } taxLines { amount { amount } } }
  discountTotal { amount } feeTotal { amount } creditTotal { amount } amountDue { amount }
  subtotal { amount } shippingTotal { amount } taxTotal { amount } grandTotal { amount currency }
  transactions { type status amount { amount } }`;

export const CHECKOUT = `id status ${PROBLEMS} quote { grandTotal { amount } } order { ${ORDER} }`;

/** Problems as `CODE field`, for comparing. */
export const faults = ({ problems }) =>
  problems.map(({ code, field }) => (field ? `${code} ${field}` : code));

/** One caller of the GraphQL API, over HTTP. */
export class Client {
  constructor(url, { token, channel, location, headers } = {}) {
    Object.assign(this, { url, token, channel, location, headers });
  }

  as(token) {
    return new Client(this.url, { ...this, token });
  }

  in(channel) {
    return new Client(this.url, { ...this, channel });
  }

  at(location) {
    return new Client(this.url, { ...this, location });
  }

  /** The whole reply, errors and all. */
  async send(query, variables = {}) {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(this.channel && { 'pawl-channel': this.channel }),
        ...(this.location && { 'pawl-location': this.location }),
        ...this.headers,
      },
      body: JSON.stringify({ query, variables }),
    });
    return response.json();
  }

  /** The value of the operation's one field. Any GraphQL error fails the test. */
  async ask(query, variables) {
    const { data, errors } = await this.send(query, variables);
    assert.equal(errors, undefined, JSON.stringify(errors));
    return Object.values(data)[0];
  }

  /** The code of the operation's GraphQL error, if it has one. */
  async errorCode(query, variables) {
    return (await this.send(query, variables)).errors?.[0].extensions.code;
  }

  tryApply(store) {
    return this.ask(`mutation ($store: JSON!) { applyStore(store: $store) { ${PROBLEMS} } }`, { store });
  }

  async apply(store) {
    assert.deepEqual((await this.tryApply(store)).problems, []);
  }

  async signIn(email, password) {
    const operation = `mutation ($email: String!, $password: String!) { signIn(email: $email, password: $password) { token ${PROBLEMS} } }`;
    const { token, problems } = await this.ask(operation, { email, password });
    assert.deepEqual(problems, []);
    return this.as(token);
  }

  /** Sends a checkout, filled in with a new key, an email, an address and the test card. */
  startCheckout(input) {
    const defaults = {
      idempotencyKey: randomUUID(),
      email: this.token ? undefined : 'guest@example.com',
      shippingAddress: AUSTIN,
      payment: { method: 'test', token: 'ok' },
    };
    return this.ask(`mutation ($input: CheckoutInput!) { checkout(input: $input) { ${CHECKOUT} } }`, {
      input: { ...defaults, ...input },
    });
  }

  readCheckout(id) {
    return this.ask(`query ($id: ID!) { checkout(id: $id) { ${CHECKOUT} } }`, { id });
  }

  /** Follows a checkout until it no longer runs. */
  follow(checkout) {
    let latest = checkout;
    return until(`checkout ${checkout.id} has an outcome`, async () => {
      if (latest.status === 'RUNNING') latest = await this.readCheckout(checkout.id);
      return latest.status !== 'RUNNING' && latest;
    });
  }

  async checkout(input) {
    return this.follow(await this.startCheckout(input));
  }

  /** A checkout that must succeed. Gives its order. */
  async buy(lines, input = {}) {
    const checkout = await this.checkout({
      lines: Object.entries(lines).map(([sku, quantity]) => ({ sku, quantity })),
      ...input,
    });
    assert.deepEqual([checkout.status, checkout.problems], ['PLACED', []]);
    return checkout.order;
  }

  order(id, fields = ORDER) {
    return this.ask(`query ($id: ID!) { order(id: $id) { ${fields} } }`, { id });
  }

  async available(sku) {
    const { products } = await this.ask(
      'query ($sku: String) { products(search: $sku) { products { variants { sku available } } } }',
      { sku },
    );
    return products.flatMap(({ variants }) => variants).find((variant) => variant.sku === sku).available;
  }
}
