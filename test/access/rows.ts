/** Each row of the store as text, after its table's name. `where` is SQL about `row`. */
export async function allRows(store, { except = [], where = 'true', parameters } = {}) {
  const tables = await store.sql(
    "select tablename from pg_tables where schemaname = 'public' and tablename <> all ($1)",
    [except],
  );
  const all = tables.map(({ tablename }) => `select '${tablename} ' || t::text as row from "${tablename}" t`);
  const rows = await store.sql(
    `select row from (${all.join(' union all ')}) rows where ${where} order by row`,
    parameters,
  );
  return rows.map(({ row }) => row);
}
