import { EntityManager, Utils, type PostgreSqlDriver } from '@mikro-orm/postgresql';

const asStored = (value: unknown): unknown =>
  Array.isArray(value) || Utils.isPlainObject(value) ? JSON.parse(JSON.stringify(value)) : value;

const copied = <Row>(row: Row): Row =>
  row && (Object.fromEntries(Object.entries(row).map(([name, value]) => [name, asStored(value)])) as Row);

/** The ORM's writes turn each `undefined` within JSON into `null`, in the caller's own object. These give it a copy without them. */
export class JsonKeepingManager extends EntityManager<PostgreSqlDriver> {
  override insert: EntityManager['insert'] = (entity, row, options) =>
    super.insert(entity, copied(row), options);

  override nativeUpdate: EntityManager['nativeUpdate'] = (entity, where, changes, options) =>
    super.nativeUpdate(entity, where, copied(changes), options);
}
