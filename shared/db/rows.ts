// The ORM's simplest reads and updates at a fraction of their cost, for the path of a checkout.
import type { EntityProperty, EntitySchema } from '@mikro-orm/postgresql';
import type { Db } from './database.js';
import { direct } from './direct.js';

/** Each property equals its value, or one in a list. */
type Match<Row> = { [Key in keyof Row]?: NonNullable<Row[Key]> | ReadonlyArray<NonNullable<Row[Key]>> };
type Changes<Row> = { [Key in keyof Row]?: Row[Key] | null };

interface FindOptions<Row> {
  orderBy?: keyof Row & string;
  /** Holds the rows until the transaction ends. */
  lock?: boolean;
}

export const metadataOf = (db: Db, entity: EntitySchema) =>
  db.getMetadata().get<Record<string, unknown>>(entity.meta.className);
export const columnOf = ({ fieldNames }: EntityProperty) => `"${fieldNames[0]}"`;
const isTime = ({ columnTypes }: EntityProperty) => columnTypes[0]!.startsWith('timestamp');

function conditions(properties: Record<string, EntityProperty>, match: object, values: unknown[]): string {
  return Object.entries(match)
    .map(([name, value]) => {
      const place = `$${values.push(value)}`;
      return `${columnOf(properties[name]!)} = ${Array.isArray(value) ? `any(${place})` : place}`;
    })
    .join(' and ');
}

/** `where` is SQL on the entity's own table, with `$1` parameters. */
export async function selectRows<Row extends object>(
  db: Db,
  entity: EntitySchema<Row>,
  where: string,
  values: unknown[],
): Promise<Row[]> {
  const { tableName, props } = metadataOf(db, entity);
  const { rows } = await direct(db, `select * from "${tableName}" where ${where}`, values);
  return rows.map((stored) => {
    const row: Record<string, unknown> = {};
    for (const prop of props) {
      const value: unknown = stored[prop.fieldNames[0]!] ?? undefined;
      row[prop.name] = value && isTime(prop) ? db.getPlatform().parseDate(value as string) : value;
    }
    return row as Row;
  });
}

export function findRows<Row extends object>(
  db: Db,
  entity: EntitySchema<Row>,
  match: Match<NoInfer<Row>>,
  { orderBy, lock }: FindOptions<NoInfer<Row>> = {},
): Promise<Row[]> {
  const { properties } = metadataOf(db, entity);
  const values: unknown[] = [];
  const order = orderBy ? ` order by ${columnOf(properties[orderBy]!)}` : '';
  return selectRows(
    db,
    entity,
    conditions(properties, match, values) + order + (lock ? ' for update' : ''),
    values,
  );
}

/** For a row that must exist. */
export async function getRow<Row extends object>(...query: Parameters<typeof findRows<Row>>): Promise<Row> {
  const [row] = await findRows(...query);
  if (!row) throw new Error(`There is no ${query[1].meta.className} with ${JSON.stringify(query[2])}`);
  return row;
}

/** Gives the number of rows that matched. */
export async function updateRows<Row extends object>(
  db: Db,
  entity: EntitySchema<Row>,
  match: Match<NoInfer<Row>>,
  changes: Changes<NoInfer<Row>>,
): Promise<number> {
  const { tableName, properties } = metadataOf(db, entity);
  const values: unknown[] = [];
  const assignments = Object.entries(changes).map(([name, value = null]) => {
    const prop = properties[name]!;
    const isJson = value !== null && prop.columnTypes[0] === 'jsonb';
    return `${columnOf(prop)} = $${values.push(isJson ? JSON.stringify(value) : value)}`;
  });
  const where = conditions(properties, match, values);
  return (await direct(db, `update "${tableName}" set ${assignments.join()} where ${where}`, values))
    .rowCount!;
}
