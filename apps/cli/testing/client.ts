import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { applyFile } from '../commands/apply.js';
import { AUSTIN } from './fixtures.js';
import {
  CHECKOUT,
  ORDER,
  PROBLEMS,
  type GraphqlReply,
  type TestCheckout,
  type TestOrder,
  type WithProblems,
} from './replies.js';
import { until } from './until.js';

/** The sections of a store file, such as `products`. */
export type StoreFile = Record<string, object[]>;

type Values = Record<string, unknown>;

export interface ClientOptions {
  token?: string;
  channel?: string;
  location?: string;
  headers?: Record<string, string>;
}

/** One caller of the GraphQL API, over HTTP. */
export class Client {
  readonly url: string;
  readonly token?: string;
  readonly channel?: string;
  readonly location?: string;
  readonly headers?: Record<string, string>;

  constructor(url: string, { token, channel, location, headers }: ClientOptions = {}) {
    this.url = url;
    this.token = token;
    this.channel = channel;
    this.location = location;
    this.headers = headers;
  }

  as(token: string | undefined): Client {
    return new Client(this.url, { ...this, token });
  }

  in(channel: string | undefined): Client {
    return new Client(this.url, { ...this, channel });
  }

  at(location: string | undefined): Client {
    return new Client(this.url, { ...this, location });
  }

  /** The whole reply, errors and all. */
  async send(query: string, variables: Values = {}): Promise<GraphqlReply> {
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
    return (await response.json()) as GraphqlReply;
  }

  /** The value of the operation's one field. Any GraphQL error fails the test. */
  async ask<Value = unknown>(query: string, variables?: Values): Promise<Value> {
    const { data, errors } = await this.send(query, variables);
    assert.equal(errors, undefined, JSON.stringify(errors));
    return Object.values(data!)[0] as Value;
  }

  /** The code of the operation's GraphQL error, if it has one. */
  async errorCode(query: string, variables?: Values): Promise<string | undefined> {
    return (await this.send(query, variables)).errors?.[0]?.extensions.code;
  }

  tryApply(store: StoreFile): Promise<WithProblems> {
    return this.ask(`mutation ($store: JSON!) { applyStore(store: $store) { ${PROBLEMS} } }`, { store });
  }

  /** Takes a store file's content or its path. Any problem fails the test. */
  async apply(store: StoreFile | string): Promise<void> {
    if (typeof store === 'string') await applyFile(store, () => ({ url: this.url, token: this.token ?? '' }));
    else assert.deepEqual((await this.tryApply(store)).problems, []);
  }

  async signIn(email: string, password: string): Promise<Client> {
    const operation = `mutation ($email: String!, $password: String!) { signIn(email: $email, password: $password) { token ${PROBLEMS} } }`;
    const { token, problems } = await this.ask<WithProblems & { token: string }>(operation, {
      email,
      password,
    });
    assert.deepEqual(problems, []);
    return this.as(token);
  }

  /** Sends a checkout, filled in with a new key, an email, an address and the test card. */
  startCheckout(input: Values): Promise<TestCheckout> {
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

  readCheckout(id: string): Promise<TestCheckout> {
    return this.ask(`query ($id: ID!) { checkout(id: $id) { ${CHECKOUT} } }`, { id });
  }

  /** Follows a checkout until it no longer runs. */
  follow(checkout: TestCheckout): Promise<TestCheckout> {
    let latest = checkout;
    return until(`checkout ${checkout.id} has an outcome`, async () => {
      if (latest.status === 'RUNNING') latest = await this.readCheckout(checkout.id);
      return latest.status !== 'RUNNING' && latest;
    });
  }

  async checkout(input: Values): Promise<TestCheckout> {
    return this.follow(await this.startCheckout(input));
  }

  /** A checkout of these quantities by SKU, which must succeed. Gives its order. */
  async buy(lines: Record<string, number>, input: Values = {}): Promise<TestOrder> {
    const checkout = await this.checkout({
      lines: Object.entries(lines).map(([sku, quantity]) => ({ sku, quantity })),
      ...input,
    });
    assert.deepEqual([checkout.status, checkout.problems], ['PLACED', []]);
    return checkout.order!;
  }

  order<Order = TestOrder>(id: string, fields = ORDER): Promise<Order | null> {
    return this.ask(`query ($id: ID!) { order(id: $id) { ${fields} } }`, { id });
  }

  async available(sku: string): Promise<number | null> {
    type Variant = { sku: string; available: number | null };
    const { products } = await this.ask<{ products: Array<{ variants: Variant[] }> }>(
      'query ($sku: String) { products(search: $sku) { products { variants { sku available } } } }',
      { sku },
    );
    const found = products.flatMap(({ variants }) => variants).find((variant) => variant.sku === sku);
    assert.ok(found, `This caller finds no SKU ${sku}`);
    return found.available;
  }
}
