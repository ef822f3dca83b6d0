import { printTable } from '../report.mjs';

const NAMES = ['aquanim', 'Chart.js', 'ECharts', 'Recharts', 'nivo'];
/** The scene's transition is slowed to this, so that screenshots catch it many times. */
const DURATION_MS = 8000;

/** The bars are pure blue and all else is grey, so a pixel's blue less its red is how much of it they cover. */
async function bluePixels(page) {
  const png = (await page.screenshot()).toString('base64');
  return page.evaluate(async (png) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    let count = 0;
    for (let i = 0; i < data.length; i += 4) if (data[i + 2] - data[i] > 102) count++;
    return count;
  }, png);
}

async function areaThroughRebinning(page) {
  await page.waitForTimeout(DURATION_MS + 500);
  const start = await bluePixels(page);
  await page.evaluate(() => window.bench.show(1));
  const shares = [];
  for (const end = Date.now() + DURATION_MS; Date.now() < end;) shares.push((await bluePixels(page)) / start);
  const percent = (share) => `${(100 * Math.max(share, 0)).toFixed(1)}%`;
  return [percent(1 - Math.min(...shares)), percent(Math.max(...shares) - 1), shares.length];
}

export async function measure(stage) {
  const rows = [];
  for (const name of NAMES) rows.push([name, ...(await stage.visit(name, 'area', areaThroughRebinning))]);
  printTable('Visible area from 10 to 23 bins', ['', 'Most lost', 'Most gained', 'Frames seen'], rows);
}
