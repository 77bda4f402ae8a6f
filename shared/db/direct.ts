import type { EntityManager, Knex } from '@mikro-orm/postgresql';
import type { ClientBase, QueryResult, QueryResultRow } from 'pg';

interface Pool {
  acquireConnection(): Promise<ClientBase>;
  releaseConnection(connection: ClientBase): Promise<void>;
}

/**
 * One statement with `$1` parameters, on the ORM's own connections and in its transaction. It skips the query
 * builders of the ORM and of Knex, which cost more than PostgreSQL takes for a small statement.
 */
export async function direct<Row extends QueryResultRow>(
  db: EntityManager,
  text: string,
  values?: unknown[],
): Promise<QueryResult<Row>> {
  const transaction = db.getTransactionContext<Knex.Transaction>();
  const pool = (transaction ?? db.getKnex()).client as Pool;
  let connection: ClientBase | undefined;
  try {
    connection = await pool.acquireConnection();
    // A strategy that has timed out may still be running, and the connection is someone else's by now.
    if (transaction?.isCompleted()) throw new Error('The transaction has ended');
    return await connection.query<Row>(text, values);
  } catch (error) {
    throw db.getDriver().convertException(error as Error);
  } finally {
    if (connection) void pool.releaseConnection(connection);
  }
}
