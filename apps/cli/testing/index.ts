// Everything that an extension's tests may import, as `pawl/testing`. It needs no particular test runner.
export { Client } from './client.js';
export type { ClientOptions, StoreFile } from './client.js';
export { AUSTIN, OWNER, product, TEST_CARD } from './fixtures.js';
export { faults } from './replies.js';
export type { GraphqlReply, TestCheckout, TestOrder, TestProblem } from './replies.js';
export { startServers } from './servers.js';
export type { ServerAddresses, TestServers } from './servers.js';
export { startStore } from './start-store.js';
export type { StoreOptions, TestStore } from './start-store.js';
export { until } from './until.js';
