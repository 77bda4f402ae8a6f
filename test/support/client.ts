export { Client } from '../../apps/cli/testing/client.js';
export { CHECKOUT, faults, ORDER, PROBLEMS } from '../../apps/cli/testing/replies.js';
