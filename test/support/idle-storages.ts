import { AsyncLocalStorage } from 'node:async_hooks';

// Before Node 24, every AsyncLocalStorage that was ever used slows every promise. Each store leaves several behind.
const used = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  used.add(this);
  return run.apply(this, args);
};

/** One that is used again switches itself back on. */
export function disableStorages() {
  for (const storage of used) storage.disable();
  used.clear();
}
