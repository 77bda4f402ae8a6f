import { assignSlots } from '../../shared/compliance/cache.js';
import { isAboutProduct } from '../../shared/compliance/conditions.js';
import type { Rule } from '../../shared/compliance/rules.js';
import type { Db } from '../../shared/db/database.js';
import { ComplianceRule, ComplianceState, Product } from '../../shared/db/entities/index.js';
import { raiseSettingsVersion } from '../../shared/db/store-settings.js';
import type { Engine } from '../../shared/runtime/engine.js';
import { cacheProducts, lockCache } from './cache-rows.js';

const PAGE_SIZE = 2500;

export interface Build {
  version: number;
  /** Zero where the cache already holds every slot that the edition needs. */
  total: number;
}

/** Takes the rules as they are now as the edition to build. Null where the published one is current. */
export async function beginBuild(engine: Engine, tx: Db): Promise<Build | null> {
  const { rulesVersion: version, fullVersion, published } = await lockCache(tx);
  if (published.version === version) return null;
  const live = await tx.find(ComplianceRule, { enabled: true }, { orderBy: { code: 'asc' } });
  const keyOf = ({ conditions }: Rule) =>
    JSON.stringify(conditions.filter((condition) => isAboutProduct(engine, condition)));
  const rules = assignSlots(live, published, keyOf);
  await tx.nativeUpdate(ComplianceState, {}, { building: { version, rules } });

  const hasNewSlots = rules.some(({ slot }) => !published.rules.some((rule) => rule.slot === slot));
  return { version, total: hasNewSlots || fullVersion > published.version ? await tx.count(Product) : 0 };
}

/** Gives the position to go on from, or null after the last page. */
export async function buildPage(
  engine: Engine,
  tx: Db,
  after: string,
): Promise<{ count: number; next: string | null }> {
  const products = await cacheProducts(engine, tx, { after, limit: PAGE_SIZE });
  return { count: products.length, next: products.length < PAGE_SIZE ? null : products.at(-1)!.position };
}

export async function publishBuild(tx: Db, version: number): Promise<void> {
  await raiseSettingsVersion(tx);
  const { building } = await lockCache(tx);
  if (building?.version !== version) return;
  await tx.nativeUpdate(
    ComplianceState,
    {},
    { published: building, building: null, publishedAt: new Date() },
  );
}
