// Makes docs/media/aquanim.gif from docs/media/aquanim.jsx, with aquanim's own GIF exporter. It looks best with the
// Inter font installed.
import { build } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { launchOptions } from './browser.mjs';

const MOST_BYTES = 1_500_000;
const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const csvAsText = {
  name: 'csv',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.csv$/ }, ({ path }) => ({ contents: readFileSync(path), loader: 'text' })),
};
const { outputFiles } = await build({
  entryPoints: [inRoot('docs/media/aquanim.jsx')],
  tsconfig: inRoot('tsconfig.json'),
  bundle: true,
  write: false,
  globalName: 'scene',
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': '"production"' },
  plugins: [csvAsText],
});

const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.addScriptTag({ content: outputFiles[0].text });
  const url = await page.evaluate(async () => {
    const reader = new globalThis.FileReader();
    reader.readAsDataURL(await globalThis.scene.makeGif());
    return new Promise((resolve) => (reader.onload = () => resolve(reader.result)));
  });
  const gif = Buffer.from(url.split(',')[1], 'base64');
  writeFileSync(inRoot('docs/media/aquanim.gif'), gif);
  console.log(`docs/media/aquanim.gif: ${gif.length} bytes, of at most ${MOST_BYTES}`);
  if (gif.length > MOST_BYTES) process.exitCode = 1;
} finally {
  await browser.close();
}
