export { until } from '../../apps/cli/testing/until.js';
