export { AUSTIN, product, TEST_CARD } from '../../apps/cli/testing/fixtures.js';
