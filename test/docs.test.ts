// Every sample in the README and docs/, and the code that Storybook shows for each story, is a module
// that must type-check against the public imports.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { storyCode } from '../scripts/story-code.mjs';

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

/** Jest is not installed here. test/hosts/jest runs the same calls under the real one. */
const JEST = `declare module '@jest/globals' { export { expect, test, vi as jest } from 'vitest'; }`;

test('every code sample type-checks', { timeout: 300_000 }, async () => {
  const samples = new Map([[resolve('docs/jest.d.ts'), JEST]]);
  for (const { path, text } of pages) {
    for (const { 1: extension, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
      const line = text.slice(0, index).split('\n').length;
      samples.set(resolve(`${path}.line-${line}.${extension}`), `${code}\nexport {};`);
    }
  }
  for (const path of readdirSync('packages/components/src', { recursive: true }).filter((path) =>
    path.endsWith('.stories.tsx'),
  )) {
    for (const [name, code] of Object.entries(await storyCode(`packages/components/src/${path}`)))
      samples.set(resolve(`${path.replace(/\W/g, '-')}.${name}.tsx`), code);
  }
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, resolve('.')).options,
    noUnusedLocals: false,
    types: ['vite/client', 'node'],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => samples.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...samples.keys()], options, host);
  const faults = [...samples.keys()].flatMap((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  });
  expect(samples.size).toBeGreaterThan(100);
  expect([...samples.values()].join()).not.toMatch(/from '(@aquanim|#)/);
  expect(ts.formatDiagnostics(faults, host)).toBe('');
});

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links in $path lead somewhere', ({ path, text }) => {
  const prose = text.replace(/^```.*?^```/gms, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's table lists every page", () => {
  expect(pages.slice(1).filter(({ path }) => !pages[0].text.includes(`(${path})`))).toEqual([]);
});
