import type { Db } from '../../shared/db/database.js';

export const touchAccount = (tx: Db, code: string): Promise<unknown> =>
  tx.execute('update account set updated_at = clock_timestamp() where code = ?', [code]);
