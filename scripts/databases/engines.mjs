// Real databases for `npm run test:sql` and the benchmark. Their drivers have a package of their own, here, so that
// nothing else installs them. Each engine is `{ version, query(sql, parameters), close() }`.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

export function installDrivers() {
  execFileSync(process.execPath, ['../install.mjs'], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    stdio: 'inherit',
  });
}

/** Debian keeps the server's programs off the path. */
function postgresFolder() {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : [];
  const folders = [...versions.map((version) => join(debian, version, 'bin')), ...process.env.PATH.split(delimiter)];
  const found = folders.find((folder) => ['initdb', 'postgres'].every((name) => existsSync(join(folder, name))));
  if (!found) throw new Error('PostgreSQL is not installed. On Debian, install the package postgresql.');
  return found;
}

/** The server refuses to run as root. */
function serverUser() {
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
}

function whenReady(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on(
      'data',
      (text) => (log = log.slice(-2000) + text).includes('ready to accept connections') && resolve(),
    );
    server.on('exit', () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
  });
}

/** A new server in a temporary folder, which listens only on a socket there. `env` is how another process reaches it. */
export async function startPostgres() {
  const [programs, user] = [postgresFolder(), serverUser()];
  const folder = mkdtempSync(join(tmpdir(), 'postgres-'));
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: { ...process.env, LC_ALL: 'C.UTF-8' } };
  execFileSync(
    join(programs, 'initdb'),
    ['-D', 'data', '-U', 'tester', '-A', 'trust', '-E', 'UTF8', '--no-sync'],
    options,
  );
  // A zone other than UTC, so that any answer which depends on it is wrong.
  const settings = ['listen_addresses=', `unix_socket_directories=${folder}`, 'fsync=off', 'timezone=Asia/Kathmandu'];
  const server = spawn(join(programs, 'postgres'), ['-D', 'data', ...settings.flatMap((each) => ['-c', each])], {
    ...options,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const stop = () => server.kill('SIGQUIT');
  process.once('exit', stop);
  await whenReady(server);
  const pool = new (require('pg').Pool)({ host: folder, port: 5432, user: 'tester', database: 'postgres' });
  return {
    version: `PostgreSQL ${(await pool.query('SHOW server_version')).rows[0].server_version.split(' ')[0]}`,
    env: { PGHOST: folder, PGPORT: '5432', PGUSER: 'tester', PGDATABASE: 'postgres' },
    query: (sql, parameters) => pool.query(sql, parameters),
    async close() {
      await pool.end();
      server.kill('SIGTERM');
      await once(server, 'exit');
      process.off('exit', stop);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** The same WebAssembly build that a page loads. */
export async function startDuckDb() {
  const duckdb = require('@duckdb/duckdb-wasm/blocking');
  const mainModule = require.resolve('@duckdb/duckdb-wasm/dist/duckdb-eh.wasm');
  const database = await duckdb.createDuckDB(
    { mvp: { mainModule }, eh: { mainModule } },
    new duckdb.VoidLogger(),
    duckdb.NODE_RUNTIME,
  );
  await database.instantiate();
  const connection = database.connect();
  // It would otherwise fetch extensions from the network.
  connection.query(`SET custom_extension_repository = '${join(tmpdir(), 'no-extensions')}'`);
  connection.query('SET autoinstall_known_extensions = false; SET autoload_known_extensions = false');
  return {
    version: `DuckDB-Wasm, DuckDB ${database.getVersion()}`,
    async query(sql, parameters = []) {
      const statement = connection.prepare(sql);
      try {
        return statement.query(...parameters);
      } finally {
        statement.close();
      }
    },
    close: async () => connection.close(),
  };
}
