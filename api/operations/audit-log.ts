import { AuditEntry } from '../../shared/db/entities/index.js';
import type { Context } from '../context.js';
import type { QueryAuditLogArgs } from '../generated/types.js';
import { containing, pageOf } from '../paging.js';
import { sortOf } from '../sorting.js';

export async function auditLog({ db }: Context, args: QueryAuditLogArgs) {
  const { action, actorKind, search, from, to } = args;
  const like = search?.trim() ? { $ilike: containing(search) } : undefined;
  const filters = [
    action && { action },
    actorKind && { actor: { kind: actorKind as AuditEntry['actor']['kind'] } },
    like && { $or: [{ action: like }, { actor: { email: like } }] },
    from && { createdAt: { $gte: from } },
    to && { createdAt: { $lt: to } },
  ];
  const [entries, total] = await db.findAndCount(
    AuditEntry,
    { $and: filters.filter((filter) => !!filter) },
    { ...pageOf(args), orderBy: sortOf(args, { created_at: 'id', action: 'action' }, { id: 'desc' }) },
  );
  return { entries, total };
}
