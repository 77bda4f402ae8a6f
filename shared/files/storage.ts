import { defaultOf } from '../db/store-settings.js';
import type { Engine } from '../runtime/engine.js';
import { ask, extensionConfigOf } from '../runtime/scope.js';
import type { StrategyContext } from '../strategies/context.js';
import type { FileStorageStrategy, StoredFile } from '../strategies/files.js';
import { localDisk } from './local-disk.js';

const TIMEOUT_MS = 60_000;

/** The name of the store that took the file, and its path there, which cannot lead out of a folder. */
export const FILE_KEY = /^(.+):([a-z]+\/[\da-f-]{36})$/;

/** Files belong to the whole store, so the default channel says where they go. */
async function openStores(engine: Engine) {
  const settings = await engine.settings.current(engine.db);
  const channel = defaultOf(settings.channels);
  const others = engine.strategies.resolveAll('fileStorage', channel);
  const scope = { engine, db: engine.db, settings, channel };
  return {
    local: localDisk(engine.config.PAWL_FILES_DIR),
    others,
    preferred: others.findLast((store) => store.takesNewFiles?.(extensionConfigOf(scope, store)) ?? true),
    call: <T>(store: FileStorageStrategy, work: (context: StrategyContext) => Promise<T>) =>
      ask(scope, store, work, { timeoutMs: TIMEOUT_MS }),
  };
}

/** Gives the file's key. */
export async function putFile(engine: Engine, file: StoredFile): Promise<string> {
  const { local, preferred, call } = await openStores(engine);
  async function putIn(store: FileStorageStrategy) {
    await call(store, (context) => store.put(file, context));
    return `${store.name}:${file.path}`;
  }
  if (!preferred) return putIn(local);
  return putIn(preferred).catch((err: unknown) => {
    engine.logger.error(
      { err, strategy: preferred.name },
      'File storage failed, so local disk takes the file',
    );
    return putIn(local);
  });
}

async function withStoreOf<T>(
  engine: Engine,
  key: string,
  work: (store: FileStorageStrategy, path: string, context: StrategyContext) => Promise<T>,
): Promise<T | undefined> {
  const [, name, path] = FILE_KEY.exec(key) ?? [];
  const { local, others, call } = await openStores(engine);
  const store = [local, ...others].find((candidate) => candidate.name === name);
  return store && call(store, (context) => work(store, path!, context));
}

/** Undefined where the file is gone, or its store has been switched off. */
export const getFile = (engine: Engine, key: string): Promise<Uint8Array | undefined> =>
  withStoreOf(engine, key, (store, path, context) => store.get(path, context));

export const deleteFile = (engine: Engine, key: string): Promise<void> =>
  withStoreOf(engine, key, (store, path, context) => store.delete(path, context));
