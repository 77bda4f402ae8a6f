import assert from 'node:assert/strict';
import { supersedes } from '../../shared/shipping/tracking.js';

describe('a tracking update', () => {
  const at = (second, status) => ({ status, asOf: `2030-01-01T00:00:0${second}Z` });

  it('that knows nothing gives way whatever its time, and in a tie the later stage wins', () => {
    for (const [winner, loser] of [
      [at(1, 'in_transit'), at(2, 'pending')],
      [at(1, 'delivered'), at(1, 'in_transit')],
      [at(2, 'returning'), at(1, 'delivered')],
    ])
      assert.deepEqual([supersedes(winner, loser), supersedes(loser, winner)], [true, false]);
  });
});
