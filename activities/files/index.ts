import { deleteFile } from '../../shared/files/storage.js';
import type { Engine } from '../../shared/runtime/engine.js';

export const fileActivities = (engine: Engine) => ({
  /** Keeps an upload that a claim, a profile or the media library has taken. */
  async deleteFile(key: string): Promise<void> {
    const uses = await engine.db.execute(
      `select from claim where photos @> ?::jsonb union all select from staff_profile where avatar->>'key' = ?
       union all select from media where file_key = ?`,
      [JSON.stringify([{ key }]), key, key],
    );
    if (uses.length === 0) await deleteFile(engine, key);
  },
});
