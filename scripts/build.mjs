// Compiles the workspaces into dist/esm and dist/cjs, a module per file, and points their imports at each other.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const SPECIFIER = /(\bfrom |\bimport\(|\brequire\()(['"])([^'"]+)\2/g;
/** Entries that a dependency offers as ESM only, and what CommonJS loads instead. */
const COMMONJS_ENTRIES = { 'culori/fn': 'culori/require' };
/** esbuild repeats an external import for each file that has it, so the charts' files get React through one module. */
const GATHERED = { react: 'react.js', 'react/jsx-runtime': 'jsx-runtime.js' };

function relativeImport(file, target) {
  const local = relative(dirname(file), target).replaceAll('\\', '/');
  return local.startsWith('.') ? local : `./${local}`;
}

function resolveSpecifier(specifier, file, outDir) {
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
  for (const name of readdirSync(outDir, { recursive: true }).filter((name) =>
    /^(hooks|components)\b.*\.js$/.test(name),
  )) {
    const file = join(outDir, name);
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

rmSync('dist', { recursive: true, force: true });
for (const [outDir, module, type] of [
  ['dist/esm', 'esnext', 'module'],
  ['dist/cjs', 'commonjs', 'commonjs'],
]) {
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', outDir, '--module', module], {
    stdio: 'inherit',
  });
  for (const name of readdirSync(outDir, { recursive: true }).filter((name) => /\.(js|d\.ts)$/.test(name))) {
    const file = join(outDir, name);
    const source = readFileSync(file, 'utf8').replace(
      SPECIFIER,
      (_, keyword, quote, specifier) => keyword + quote + resolveSpecifier(specifier, file, outDir) + quote,
    );
    writeFileSync(file, source);
  }
  writeFileSync(join(outDir, 'package.json'), `${JSON.stringify({ type, sideEffects: false })}\n`);
}
for (const [specifier, moduleName] of Object.entries(GATHERED)) gatherImports('dist/esm', specifier, moduleName);
