// Prints the tables of docs/performance.md. Name some measures to run only those; REPEATS sets the repeats.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('.', import.meta.url));
const MEASURES = readdirSync(`${cwd}measures`).map((file) => file.replace('.mjs', ''));
if (!existsSync(`${cwd}node_modules`)) execSync('npm ci --ignore-scripts --prefix .', { cwd, stdio: 'inherit' });

const names = process.argv.length > 2 ? process.argv.slice(2) : MEASURES;
const unknown = names.find((name) => !MEASURES.includes(name));
if (unknown) throw new Error(`There is no measure "${unknown}". Choose from ${MEASURES.join(', ')}.`);

const { openStage } = await import('./stage.mjs');
const stage = await openStage();
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${stage.version}`);
try {
  for (const name of names) await (await import(`./measures/${name}.mjs`)).measure(stage);
} finally {
  await stage.close();
}
