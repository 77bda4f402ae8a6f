import type { EntitySchema, RequiredEntityData } from '@mikro-orm/postgresql';
import type { Db } from './database.js';

/**
 * Inserts whole rows, or replaces those whose key exists, in one statement however many there are.
 * `update` narrows which properties an existing row takes. Columns that the database fills are left to it.
 */
export async function saveRows<Row extends object>(
  db: Db,
  entity: EntitySchema<Row>,
  rows: Array<RequiredEntityData<NoInfer<Row>>>,
  { update }: { update?: Array<keyof Row> } = {},
): Promise<void> {
  if (rows.length === 0) return;
  const meta = db.getMetadata().get<Row>(entity.meta.className);
  const written = meta.props.filter((prop) => !prop.defaultRaw && !prop.autoincrement);
  const names = (props: typeof written) => props.map((prop) => `"${prop.fieldNames[0]}"`);
  const changed = names(written.filter((prop) => !prop.primary && (update?.includes(prop.name) ?? true)));
  const assignments = changed.map((name) => `${name} = excluded.${name}`).join();
  const shape = written.map((prop) => `"${prop.name}" ${prop.columnTypes[0]}`).join();
  await db.execute(
    `insert into "${meta.tableName}" (${names(written).join()})
     select * from jsonb_to_recordset(convert_from(?, 'utf8')::jsonb) as saved(${shape})
     on conflict (${names(meta.getPrimaryProps()).join()})
     do ${assignments ? `update set ${assignments}` : 'nothing'}`,
    // As bytes, since the driver escapes a string one character at a time, which is slow for a large one.
    [Buffer.from(JSON.stringify(rows))],
  );
}
