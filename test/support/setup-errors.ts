import assert from 'node:assert/strict';
import { SetupError } from '../../shared/setup-error.js';

/** The promise must fail with one line that an operator can act on. */
export function refuses(promise, pattern) {
  return assert.rejects(promise, (error) => {
    assert.ok(error instanceof SetupError, error);
    assert.match(error.message, pattern);
    assert.doesNotMatch(error.message, /\n/);
    return true;
  });
}
