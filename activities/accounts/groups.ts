import type { Db } from '../../shared/db/database.js';
import { CustomerGroup } from '../../shared/db/entities/index.js';
import { refuse } from '../../shared/problems.js';

export async function assertGroupExists(
  tx: Db,
  code: string | null | undefined,
  field = 'group',
): Promise<void> {
  if (code && (await tx.count(CustomerGroup, { code })) === 0)
    refuse('NOT_FOUND', `There is no customer group "${code}".`, field);
}
