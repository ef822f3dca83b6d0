// Builds the contenders for production, and opens each in a page of one Chromium.
import { build } from 'esbuild';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright';
import { launchOptions } from '../../scripts/browser.mjs';
import { SIZE, TALL } from './scenes.js';

export const here = fileURLToPath(new URL('.', import.meta.url));

/** `kind` is what a row is compared as. */
export const CONTENDERS = {
  aquanim: { file: 'aquanim.jsx', kind: 'ours' },
  'aquanim, SVG': { file: 'aquanim.jsx', kind: 'ours', options: { renderer: 'svg' } },
  'Chart.js': { file: 'chart-js.js', kind: 'canvas peer' },
  ECharts: { file: 'echarts.js', kind: 'canvas peer' },
  'racing-bars': { file: 'racing-bars.js', kind: 'SVG peer' },
  Recharts: { file: 'recharts.jsx', kind: 'SVG peer' },
  nivo: { file: 'nivo.jsx', kind: 'SVG peer' },
  'plain canvas': { file: 'plain-canvas.js', kind: 'floor' },
  'plain SVG': { file: 'plain-svg.js', kind: 'floor' },
};

/** `BENCH_SOURCE=1` measures the source, with no build. */
const IS_SOURCE = Boolean(process.env.BENCH_SOURCE);
const BUILT = {
  aquanim: '../../dist/esm/components/src/index.js',
  'aquanim/core': '../../dist/esm/core/src/index.js',
  'aquanim/hooks': '../../dist/esm/hooks/src/index.js',
};

export async function bundle(contents, external = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here },
    absWorkingDir: here,
    bundle: true,
    minify: !process.env.BENCH_READABLE,
    format: 'esm',
    jsx: 'automatic',
    write: false,
    ...(IS_SOURCE ? { tsconfig: '../../tsconfig.json' } : { tsconfigRaw: {} }),
    external,
    // All contenders get the one React that is installed here.
    alias: { react: 'react', 'react-dom': 'react-dom', ...(!IS_SOURCE && BUILT) },
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return { text: outputFiles[0].text, kB: gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000 };
}

/** The pixels left below the picture for a race's controls. */
const CONTROLS = 50;
const PAGE = `<!doctype html><meta charset="utf-8"><body style="margin:0;font:13px sans-serif;color:#222;background:#fff">
<div id="chart" style="position:relative;height:calc(100vh - ${CONTROLS}px)"></div>`;

export async function openStage() {
  const server = createServer((_, response) => response.setHeader('content-type', 'text/html').end(PAGE));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch(launchOptions());
  const scripts = new Map();
  /** Calls `work` with a fresh page that has run `entry`, a module which sets `window.bench`. */
  async function open(entry, work, { width, height } = SIZE) {
    if (!scripts.has(entry)) scripts.set(entry, (await bundle(entry)).text);
    const page = await browser.newPage({ viewport: { width, height: height + CONTROLS } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.addScriptTag({ type: 'module', content: scripts.get(entry) });
    await page.waitForFunction('window.bench');
    const result = await work(page);
    errors.push(...(await page.locator('[role=alert]').allTextContents()));
    await page.close();
    if (errors.length > 0) throw new Error(`${errors[0]}, in: ${entry}`);
    return result;
  }
  return {
    version: browser.version(),
    open,
    /** Calls `work` with a fresh page on which the contender has drawn the scene's first picture. */
    visit(name, scene, work, { file, options } = CONTENDERS[name]) {
      const entry = `import * as contender from './contenders/${file}'; import { offer } from './page.js';
        offer(contender, ${JSON.stringify(options)});`;
      const mount = (page) => page.evaluate((scene) => window.bench.mount(scene), scene);
      return open(entry, (page) => mount(page).then(() => work(page)), scene === 'race100' ? TALL : SIZE);
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** A page's main-thread milliseconds (script, style, layout, paint) while `work` runs, its result, and those of all threads. */
export async function busyDuring(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () =>
    Object.fromEntries(
      (await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, 1000 * value]),
    );
  const before = await read();
  const result = await work();
  const after = await read();
  return [after.TaskDuration - before.TaskDuration, result, after.ProcessTime - before.ProcessTime];
}
