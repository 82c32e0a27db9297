import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import pg from 'pg';
import type { Connection } from './connect';
import { reasonOf } from './reason';

export async function openServer(url: string, migrationsFolder: string): Promise<Connection> {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 5000 });
  // Unheard, an idle connection that the server drops would end the process. The pool replaces it.
  pool.on('error', (error) => console.warn(`Lost a Postgres connection: ${error.message}`));

  try {
    await migrateAlone(pool, migrationsFolder);
  } catch (cause) {
    await pool.end();
    throw new Error(`Cannot open the database in DATABASE_URL: ${reasonOf(cause)}`, { cause });
  }
  return {
    db: drizzle(pool),
    kind: 'postgres',
    runAlone: (work) => runAlone(pool, work),
    close: () => pool.end(),
  };
}

async function runAlone(pool: pg.Pool, work: (lost: AbortSignal) => Promise<void>): Promise<void> {
  const client = await pool.connect();
  const session = new AbortController();
  client.on('error', (error) => session.abort(error));
  try {
    const { rows } = await client.query<{ claimed: boolean }>(
      "select pg_try_advisory_lock(hashtext('basset work')) as claimed",
    );
    if (rows[0]?.claimed) await work(session.signal);
  } finally {
    client.release(true);
  }
}

/** Instances that start together take turns. */
async function migrateAlone(pool: pg.Pool, migrationsFolder: string): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query("select pg_advisory_lock(hashtext('basset migrations'))");
    await migrate(drizzle(client), { migrationsFolder });
  } finally {
    // Ending the session is what frees the lock.
    client.release(true);
  }
}
