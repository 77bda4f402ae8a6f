import type { Settings, Strategy, StrategyContext } from './context.js';

export interface StoredFile {
  /** Such as `imports/<uuid>`. It is never used for other content. */
  path: string;
  content: Uint8Array;
  contentType: string;
}

/**
 * Keeps uploaded files, which must stay private. The last one that is on in the default channel takes new files,
 * and local disk takes them where it fails. A file is read from the store that took it. Each call has a minute,
 * and may be repeated.
 */
export interface FileStorageStrategy<Config = Settings> extends Strategy {
  /** False leaves new files to the store before it. It still gives back and deletes those that it has. */
  takesNewFiles?(config: Config): boolean;
  put(file: StoredFile, context: StrategyContext<Config>): Promise<void>;
  /** Undefined where there is no such file. */
  get(path: string, context: StrategyContext<Config>): Promise<Uint8Array | undefined>;
  /** A file that is already gone is no failure. */
  delete(path: string, context: StrategyContext<Config>): Promise<void>;
}
