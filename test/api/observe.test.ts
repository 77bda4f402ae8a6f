import assert from 'node:assert/strict';
import { observeRequests } from '../../api/operations/observe.js';

describe('the route that a request is counted under', () => {
  it("is its path's first part where the API serves that, and otherwise other", () => {
    const routes = [];
    const observe = observeRequests({ request: (route) => routes.push(route) });
    for (const path of [
      '/media/1',
      '/channels/us/extensions/ipqs/webhook',
      '/codec/a-token/decode',
      '/mediator',
    ])
      observe({ path });
    assert.deepEqual(routes, ['/media', '/channels', '/codec', 'other']);
  });
});
