import pg from 'pg';

export async function query(databaseUrl, statement) {
  const client = new pg.Client({ connectionString: databaseUrl });
  // A lost connection also rejects the statement, which is where it is reported.
  client.on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}
