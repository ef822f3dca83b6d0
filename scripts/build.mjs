// Compiles the workspaces into dist/esm and dist/cjs, a module per file, and points their imports at each other.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { minify } from 'terser';
import { acceptUndefined } from './accept-undefined.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const SPECIFIER = /(\bfrom |\bimport\(|\brequire\()(['"])([^'"]+)\2/g;
/** Entries that a dependency offers as ESM only, and what CommonJS loads instead. */
const COMMONJS_ENTRIES = { 'culori/fn': 'culori/require' };
/** esbuild repeats an external import for each file that has it, so the charts' files get React through one module. */
const GATHERED = { react: 'react.js', 'react/jsx-runtime': 'jsx-runtime.js' };
/**
 * Mediabunny depends on global types that clash with TypeScript's own, and that `tsc` loads merely because they are
 * installed. So the part of it that we use is built in, as a file of its own under its own licence.
 */
const MUXER = 'vendor/mediabunny.js';

/** A bundle for a browser fetches some code when it is needed. A server or a test, which cannot wait, has it all. */
const BROWSER = Object.fromEntries(
  ['./core/src/network/tools', './engine/src/chart'].map((folder) => [
    `${folder}/at-hand.js`,
    `${folder}/at-hand.browser.js`,
  ]),
);

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

function relativeImport(file, target) {
  const local = relative(dirname(file), target).replaceAll('\\', '/');
  return local.startsWith('.') ? local : `./${local}`;
}

function resolveSpecifier(specifier, file, outDir) {
  if (specifier === 'mediabunny') return relativeImport(file, join(outDir, MUXER));
  const [, workspace, path] = /^@aquanim\/(\w+)\/(.+)$/.exec(specifier) ?? [];
  if (!workspace && !specifier.startsWith('.')) {
    return (file.endsWith('.js') && outDir.endsWith('cjs') && COMMONJS_ENTRIES[specifier]) || specifier;
  }
  const base = workspace ? resolve(outDir, workspace, 'src', path) : resolve(dirname(file), specifier);
  const target = [`${base}.js`, join(base, 'index.js')].find((candidate) => existsSync(candidate));
  if (!target) throw new Error(`${file} imports ${specifier}, which was not built`);
  return relativeImport(file, target);
}

function gatherImports(outDir, specifier, moduleName) {
  const target = join(outDir, moduleName);
  const names = new Set();
  for (const file of filesIn(outDir, /^(hooks|engine|components)\b.*\.js$/)) {
    const source = readFileSync(file, 'utf8').replace(
      new RegExp(`^(import \\{(.+)\\} from )['"]${specifier}['"]`, 'gm'),
      (_, start, list) => {
        for (const [imported] of list.matchAll(/(?<=(^|,) )\w+/g)) names.add(imported);
        return `${start}'${relativeImport(file, target)}'`;
      },
    );
    writeFileSync(file, source);
  }
  writeFileSync(target, `export { ${[...names].sort().join(', ')} } from '${specifier}';\n`);
}

async function buildMuxer() {
  const names = filesIn('dist/esm', /\.js$/)
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/^import \{(.+)\} from .+\/mediabunny\.js/gm)])
    .flatMap(([, list]) => list.match(/(?<=(^|,) )\w+/g));
  const { version } = JSON.parse(readFileSync('node_modules/mediabunny/package.json', 'utf8'));
  // Besides exporting, its index warns if an app has a copy too. Ours shares no object with that one.
  const exportsOf = ({ path }) => ({
    contents: readFileSync(path, 'utf8')
      .match(/^export [^;]+;/gm)
      .join('\n'),
  });
  const onlyExports = {
    name: 'only-exports',
    setup: (on) => on.onLoad({ filter: /modules.src.index\.js$/ }, exportsOf),
  };
  for (const format of ['esm', 'cjs']) {
    await build({
      stdin: { contents: `export { ${[...new Set(names)]} } from 'mediabunny';`, resolveDir: '.' },
      banner: { js: `/*! Part of Mediabunny ${version}, MPL-2.0. Source: https://github.com/Vanilagy/mediabunny */` },
      bundle: true,
      plugins: [onlyExports],
      format,
      target: 'es2022',
      outfile: join('dist', format, MUXER),
    });
    cpSync('node_modules/mediabunny/LICENSE', join('dist', format, dirname(MUXER), 'LICENSE'));
  }
}

/** Next.js with webpack refuses `export *` in a 'use client' file. */
async function nameExports(file) {
  let source = readFileSync(file, 'utf8');
  if (!/^['"]use client['"]/.test(source)) return;
  for (const [statement, specifier] of source.matchAll(/^export \* from ['"](.+)['"]/gm)) {
    const names = Object.keys(await import(pathToFileURL(resolve(dirname(file), specifier))));
    source = source.replace(statement, () => `export { ${names.join(', ')} } from '${specifier}'`);
  }
  writeFileSync(file, source);
}

/** esbuild keeps each named constant as a variable, which weighs more in an app's bundle than its value. Names stay. */
async function inlineConstants(file) {
  const steps = ['reduce_vars', 'unused', 'evaluate', 'hoist_props', 'properties', 'collapse_vars'];
  const { code } = await minify(readFileSync(file, 'utf8'), {
    module: true,
    ecma: 2022,
    mangle: false,
    compress: { defaults: false, passes: 2, ...Object.fromEntries(steps.map((name) => [name, true])) },
    format: { beautify: true, preserve_annotations: true },
  });
  writeFileSync(file, code);
}

rmSync('dist', { recursive: true, force: true });
for (const [outDir, module, type] of [
  ['dist/esm', 'esnext', 'module'],
  ['dist/cjs', 'commonjs', 'commonjs'],
]) {
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', outDir, '--module', module], {
    stdio: 'inherit',
  });
  for (const file of filesIn(outDir, /\.(js|d\.ts)$/)) {
    const source = readFileSync(file, 'utf8').replace(
      SPECIFIER,
      (_, keyword, quote, specifier) => keyword + quote + resolveSpecifier(specifier, file, outDir) + quote,
    );
    writeFileSync(file, source);
  }
  writeFileSync(join(outDir, 'package.json'), `${JSON.stringify({ type, sideEffects: false, browser: BROWSER })}\n`);
}
for (const [specifier, moduleName] of Object.entries(GATHERED)) gatherImports('dist/esm', specifier, moduleName);
await buildMuxer();
for (const file of filesIn('dist/esm', /\.js$/)) await nameExports(file);
for (const file of filesIn('dist/esm', /\bsrc\b.*\.js$/)) await inlineConstants(file);
for (const outDir of ['dist/esm', 'dist/cjs']) acceptUndefined(filesIn(outDir, /\.d\.ts$/));
