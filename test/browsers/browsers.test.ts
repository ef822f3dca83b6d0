import { build } from 'esbuild';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { CHARTS } from '../charts/charts.fixture';
import { BROWSERS } from './drivers.fixture';

const PAGE = `<!doctype html><meta charset="utf-8">
<link rel="icon" href="data:,"><link rel="stylesheet" href="page.css"><script type="module" src="page.js"></script>
<body style="margin:0;color:#111;background:#fff"><button style="display:block;height:20px"></button>
<main style="display:grid;grid:380px 380px/560px 560px"></main>`;
const TYPES = { css: 'text/css', js: 'text/javascript', html: 'text/html' };
const PATIENCE = { timeout: 20_000, interval: 20 };

for (const { name, needs } of BROWSERS.filter(({ path }) => !path))
  process.stdout.write(`Skipped ${name}, which was not found. It needs ${needs}.\n`);

/** esbuild has no `import.meta.glob`, by which the charts' samples are found. */
const samples = {
  name: 'samples',
  setup: (on) =>
    on.onLoad({ filter: /charts\.fixture\.tsx$/ }, ({ path }) => {
      const files = readdirSync('packages/components/src')
        .map((folder) => resolve(`packages/components/src/${folder}/sample.fixture.ts`))
        .filter(existsSync);
      const modules = `[${files.map((file) => `require(${JSON.stringify(file)})`)}]`;
      return { loader: 'tsx', contents: readFileSync(path, 'utf8').replace(/import\.meta\.glob\(.*?\)/s, modules) };
    }),
};

let server;
beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: { page: fileURLToPath(new URL('page.fixture.tsx', import.meta.url)) },
    tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)),
    bundle: true,
    format: 'esm',
    loader: { '.csv': 'text', '.woff': 'file', '.woff2': 'file' },
    define: { 'process.env.NODE_ENV': '"development"' },
    // The pixel fixture is shared with tests that take their screenshots through vitest.
    alias: { 'vitest/browser': 'data:text/javascript,export const page = null' },
    plugins: [samples],
    outdir: 'page',
    write: false,
  });
  const files = new Map([['index.html', PAGE], ...outputFiles.map(({ path, contents }) => [basename(path), contents])]);
  server = createServer(({ url }, response) => {
    const type = TYPES[url.split('.').at(-1)] ?? 'application/octet-stream';
    response.writeHead(files.has(url.slice(1)) ? 200 : 404, { 'content-type': type }).end(files.get(url.slice(1)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => void server?.close());

for (const { name, path, start } of BROWSERS) {
  describe.skipIf(!path)(name, () => {
    let browser;
    const probe = (verb, ...args) => browser.evaluate(`probe.${verb}(...${JSON.stringify(args)})`);
    const reading = () => expect.poll(() => probe('reading'), PATIENCE);
    const tooltip = expect.stringMatching(/\d/);

    beforeAll(async () => {
      browser = await start(path);
      await browser.goto(`http://127.0.0.1:${server.address().port}/index.html`);
      await probe('loadFont');
    }, 120_000);
    afterAll(() => browser?.close());
    afterEach(async () => {
      await browser.move(1150, 5);
      expect(await probe('takeComplaints'), "the page's console").toEqual([]);
    });

    describe.each(CHARTS)('$name', ({ name, isRace }) => {
      test('SVG, canvas and a PNG show the same frame', async () => {
        expect(await probe('showFrames', name)).toEqual(['svg', 'canvas', 'svg']);
        const { file, canvas, png, first } = await probe('compareFrames', name, await browser.screenshot());
        expect(file).toEqual(['image/png', 560, 380]);
        expect(canvas, 'canvas').toBeLessThan(0.005);
        expect(png, 'PNG').toBeLessThan(0.005);
        expect(first, 'another frame').toBeGreaterThan(0.005);
      });

      test.each(['svg', 'canvas'])('a transition plays to its exact end on %s', async (renderer) => {
        expect(await probe('play', name, renderer)).toEqual({ calls: ['start', 'end'], hasMoved: true, isAtEnd: true });
      });

      test('the keys and the pointer read the same datum, on both painters', async () => {
        let place;
        for (const renderer of ['svg', 'canvas']) {
          await probe('showStill', name, renderer);
          await browser.press('Tab');
          await browser.press('Home');
          await reading().toMatchObject({ tooltip });
          const first = await probe('reading');
          place ??= await probe('ring');

          await browser.press(isRace ? 'ArrowDown' : 'ArrowRight');
          await browser.press('Enter');
          await reading().toMatchObject({ clicked: [expect.any(String)] });
          const { hovered, clicked } = await probe('reading');
          expect(clicked).toEqual([hovered]);
          expect(hovered).not.toBe(first.hovered);
          await browser.press('Escape');
          await reading().toMatchObject({ tooltip: null });

          await probe('showStill', name, renderer);
          await browser.move(...place);
          await reading().toEqual(first);
          await browser.click(...place);
          await reading().toMatchObject({ clicked: [first.hovered] });
          await browser.move(1150, 5);
          await reading().toMatchObject({ tooltip: null, hovered: null });
        }
      });
    });
  });
}
