import { deleteFile } from '../../shared/files/storage.js';
import type { Engine } from '../../shared/runtime/engine.js';

export const fileActivities = (engine: Engine) => ({
  /** Keeps an upload that a claim has taken. */
  async deleteFile(key: string): Promise<void> {
    const claims = await engine.db.execute('select from claim where photos @> ?::jsonb', [
      JSON.stringify([{ key }]),
    ]);
    if (claims.length === 0) await deleteFile(engine, key);
  },
});
