// Runs a command beside a PostgreSQL server of its own, whose address it gets in AQUANIM_TEST_POSTGRES.
import { spawnSync } from 'node:child_process';
import { startPostgres } from './postgres.mjs';

const server = await startPostgres();
const env = { ...process.env, AQUANIM_TEST_POSTGRES: server.url };
try {
  process.exitCode = spawnSync(process.argv[2], process.argv.slice(3), { env, stdio: 'inherit' }).status ?? 1;
} finally {
  server.stop();
}
