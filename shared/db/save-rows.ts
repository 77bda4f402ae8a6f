import type { EntitySchema, RequiredEntityData } from '@mikro-orm/postgresql';
import type { Db } from './database.js';
import { direct } from './direct.js';
import { columnOf, metadataOf } from './rows.js';

type Given<Row> = RequiredEntityData<NoInfer<Row>>;

function insertInto<Row extends object>(db: Db, entity: EntitySchema<Row>) {
  const meta = metadataOf(db, entity);
  const written = meta.props.filter((prop) => !prop.defaultRaw && !prop.autoincrement);
  const names = (props: typeof written) => props.map(columnOf);
  const shape = written.map((prop) => `"${prop.name}" ${prop.columnTypes[0]}`).join();
  const insert = `insert into "${meta.tableName}" (${names(written).join()})
     select * from jsonb_to_recordset($1) as saved(${shape})`;
  return { meta, written, names, insert };
}

/**
 * Inserts whole rows, or replaces those whose key exists, in one statement however many there are.
 * `update` narrows which properties an existing row takes. Columns that the database fills are left to it.
 * Gives the number of rows that it wrote.
 */
export async function writeRows<Row extends object>(
  db: Db,
  entity: EntitySchema<Row>,
  rows: Array<Given<Row>>,
  { update }: { update?: Array<keyof Row> } = {},
): Promise<number> {
  if (rows.length === 0) return 0;
  const { meta, written, names, insert } = insertInto(db, entity);
  const changed = names(
    written.filter((prop) => !prop.primary && (update?.includes(prop.name as keyof Row) ?? true)),
  );
  const assignments = changed.map((name) => `${name} = excluded.${name}`).join();
  const { rowCount } = await direct(
    db,
    `${insert} on conflict (${names(meta.getPrimaryProps()).join()})
     do ${assignments ? `update set ${assignments}` : 'nothing'}`,
    [JSON.stringify(rows)],
  );
  return rowCount!;
}

/** `writeRows` with no result, so that a step or a handler can return it. */
export async function saveRows<Row extends object>(
  ...write: Parameters<typeof writeRows<Row>>
): Promise<void> {
  await writeRows(...write);
}

/** Inserts one new row, and gives the serial number that it got. */
export async function insertNumbered<Row extends object>(
  db: Db,
  entity: EntitySchema<Row>,
  row: Given<Row>,
): Promise<string> {
  const { meta, names, insert } = insertInto(db, entity);
  const [serial] = names(meta.props.filter((prop) => prop.autoincrement));
  const { rows } = await direct<{ serial: string }>(db, `${insert} returning ${serial} as serial`, [
    JSON.stringify([row]),
  ]);
  return rows[0]!.serial;
}
