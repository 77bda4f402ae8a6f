import pg from 'pg';
import { direct } from '../../../shared/db/direct.js';
import type { Engine } from '../../../shared/runtime/engine.js';

// An extension may keep sealed texts anywhere, so every column that can hold text is searched.
const TABLES_WITH_TEXT = `
  select c.oid::regclass::text as name, array_agg(a.attname::text) as columns
  from pg_class c
  join pg_namespace n on n.oid = c.relnamespace
  join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped and a.attgenerated = ''
  join pg_type t on t.oid = a.atttypid
  join pg_type item on item.oid = case when t.typcategory = 'A' then t.typelem else t.oid end
  where c.relkind = 'r' and n.nspname !~ '^(pg_|information_schema$)'
    and has_schema_privilege(n.oid, 'usage') and has_table_privilege(c.oid, 'update')
    and (item.typcategory = 'S' or item.typname in ('json', 'jsonb'))
  group by c.oid`;

interface Table {
  name: string;
  columns: string[];
}

function resealTable({ db, keys }: Engine, table: Table): Promise<number> {
  const columns = table.columns.map(pg.escapeIdentifier);
  const texts = columns.map((column) => `${column}::text`);
  return db.transactional(async (tx) => {
    const { rows } = await direct<{ place: string; texts: Array<string | null> }>(
      tx,
      `select ctid::text as place, array[${texts.join()}] as texts from only ${table.name}
       where ${texts.map((text) => `${text} ~ $1`).join(' or ')} for update`,
      [keys.oldTextPattern],
    );
    let changed = 0;
    for (const row of rows) {
      const changes = row.texts.flatMap((text, index) => {
        const resealed = text && keys.resealWithin(text);
        return resealed === text ? [] : [{ column: columns[index]!, resealed }];
      });
      if (changes.length === 0) continue;
      const settings = changes.map(({ column }, index) => `${column} = $${index + 2}`);
      await direct(tx, `update only ${table.name} set ${settings.join()} where ctid = $1`, [
        row.place,
        ...changes.map(({ resealed }) => resealed),
      ]);
      changed++;
    }
    return changed;
  });
}

/** Seals with PAWL_SECRET what a fallback secret has sealed. Gives the number of rows changed. */
export async function resealTables(engine: Engine): Promise<number> {
  let changed = 0;
  for (const table of (await direct<Table>(engine.db, TABLES_WITH_TEXT)).rows)
    changed += await resealTable(engine, table);
  return changed;
}
