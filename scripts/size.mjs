// Checks what each import loads at first: minified and gzipped, with framer-motion and @visx/scale, without React.
// Beside that it prints the whole, with all the code that may be fetched later.
// It measures dist/, or with --source the source. --files lists the heaviest files of each bundle.
import { build } from 'esbuild';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const root = fileURLToPath(new URL('..', import.meta.url));
const inCharts = (path) => `${root}packages/components/src/${path}`;
const CHARTS = readdirSync(inCharts('')).filter((folder) => existsSync(inCharts(`${folder}/chart.tsx`)));
const OPTIONAL = ['storyboard', 'entrance', 'define', 'color', 'sampling', 'export', 'data'];

/** A chart may weigh 35 kB, unless the `budget.json` in its folder says otherwise. */
function budgetOf(folder) {
  const [, names] = /^export const (\w+)/m.exec(readFileSync(inCharts(`${folder}/chart.tsx`), 'utf8'));
  const path = inCharts(`${folder}/budget.json`);
  return { names, kB: 35, holds: [folder], ...(existsSync(path) && JSON.parse(readFileSync(path, 'utf8'))) };
}

/**
 * `holds` names the only folders of CHARTS and OPTIONAL that the bundle may take code from. A bundle that is known to
 * miss its budget is reported as MISSED on every run, and fails if it grows past `missedAt`.
 */
const BUDGETS = [
  ...CHARTS.map(budgetOf),
  {
    names: 'AnimatedHistogram, AnimatedBarRace, ConfusionMosaic',
    kB: 60,
    missedAt: 84.6,
    holds: ['histogram', 'race', 'confusion'],
  },
  { names: 'useReshape', entry: 'aquanim/hooks', kB: 19, holds: [] },
];

/** Code behind `import()` is fetched only when it is needed, so the budgets leave it out. */
const LOADED_LATER = {
  name: 'loaded-later',
  setup: (on) => on.onResolve({ filter: /^\./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : null)),
};

async function bundle(names, entry, plugins) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from '${entry}';`, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
    metafile: true,
    plugins,
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    ...(process.argv.includes('--source') ? { tsconfig: 'tsconfig.json' } : { tsconfigRaw: {} }),
  });
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]) => ({ path, bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes > 0);
  return { size: gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000, files };
}

for (const { names, entry = 'aquanim', kB, missedAt = kB, holds } of BUDGETS) {
  const { size, files } = await bundle(names, entry, [LOADED_LATER]);
  const whole = await bundle(names, entry, []);
  const barred = [...CHARTS, ...OPTIONAL].filter((folder) => folder !== 'liquid' && !holds.includes(folder));
  const strays = files.filter(
    ({ path }) => !path.includes('node_modules') && barred.some((folder) => path.includes(`/${folder}/`)),
  );
  const isOk = size <= missedAt && strays.length === 0;
  console.log(
    `${(!isOk ? 'FAIL' : size > kB ? 'MISSED' : 'ok').padEnd(6)} ${size.toFixed(1).padStart(5)} of ${kB} kB, ${whole.size.toFixed(1)} in all  ${names}`,
  );
  for (const { path } of strays) console.log(`       holds ${path}`);
  if (!isOk) process.exitCode = 1;
  if (!process.argv.includes('--files')) continue;
  for (const { path, bytes } of files.sort((a, b) => b.bytes - a.bytes).slice(0, 60))
    console.log(`${bytes}`.padStart(12), path);
}
