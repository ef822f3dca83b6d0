// Starts a throw-away PostgreSQL server on a free local port, for the tests and the benchmark.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { freePort } from './free-port.mjs';

const DEBIAN = '/usr/lib/postgresql';

/** The folder of the server's programs: on PATH, or where Debian puts them. */
export function findPostgres() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [];
  return [...process.env.PATH.split(delimiter), ...versions].find((folder) => existsSync(join(folder, 'initdb')));
}

export async function startPostgres() {
  const programs = findPostgres();
  if (!programs) throw new Error('PostgreSQL’s server is missing. On Debian, install postgresql.');
  const cwd = mkdtempSync(join(tmpdir(), 'aquanim-postgres-'));
  // The server refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
  if (user) chownSync(cwd, user.uid, user.gid);
  const run = (program, ...args) => execFileSync(join(programs, program), ['-D', 'data', ...args], { cwd, ...user });
  const [port, password] = [await freePort(), randomUUID()];
  writeFileSync(join(cwd, 'password'), password);
  run(
    'initdb',
    '-U',
    'postgres',
    '--pwfile=password',
    '--auth=scram-sha-256',
    '--no-locale',
    '-E',
    'UTF8',
    '--no-sync',
  );
  run('pg_ctl', '-l', 'log', '-o', `-h 127.0.0.1 -p ${port} -k ''`, 'start');
  return {
    url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`,
    stop() {
      run('pg_ctl', '-m', 'immediate', 'stop');
      rmSync(cwd, { recursive: true });
    },
  };
}
