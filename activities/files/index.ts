import { deleteFile } from '../../shared/files/storage.js';
import type { Engine } from '../../shared/runtime/engine.js';

export const fileActivities = (engine: Engine) => ({
  deleteFile: (key: string) => deleteFile(engine, key),
});
