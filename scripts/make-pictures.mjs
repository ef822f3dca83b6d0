// Draws the pictures in docs/media from the product, in Chromium. Name some, such as `aquanim.gif`, to draw only those.
import { build } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { launchOptions } from './browser.mjs';

const MOST_BYTES = 1_500_000;
const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const FONT = readFileSync(
  inRoot('node_modules/@fontsource-variable/noto-sans/files/noto-sans-latin-wght-normal.woff2'),
);

const { outputFiles } = await build({
  entryPoints: [inRoot('docs/media/pictures.jsx')],
  tsconfig: inRoot('tsconfig.json'),
  bundle: true,
  write: false,
  globalName: 'pictures',
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': '"production"' },
  loader: { '.csv': 'text' },
});

const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.addScriptTag({ content: outputFiles[0].text });
  const all = await page.evaluate(async (font) => {
    const { FontFace, document, pictures } = globalThis;
    document.fonts.add(
      await new FontFace('Noto Sans', `url(data:font/woff2;base64,${font})`, { weight: '100 900' }).load(),
    );
    return Object.keys(pictures.PICTURES);
  }, FONT.toString('base64'));
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
    const url = await page.evaluate(async (name) => {
      const reader = new globalThis.FileReader();
      reader.readAsDataURL(await globalThis.pictures.PICTURES[name]());
      return new Promise((resolve) => (reader.onload = () => resolve(reader.result)));
    }, name);
    const bytes = Buffer.from(url.split(',')[1], 'base64');
    writeFileSync(inRoot(`docs/media/${name}`), bytes);
    console.log(`docs/media/${name}: ${bytes.length} bytes, of at most ${MOST_BYTES}`);
    if (bytes.length > MOST_BYTES) process.exitCode = 1;
  }
} finally {
  await browser.close();
}
