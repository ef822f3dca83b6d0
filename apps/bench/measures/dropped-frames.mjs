import { median, printTable, REPEATS, spread, verdict } from '../report.mjs';
import { STEP_MS } from '../scenes.js';
import { here } from '../stage.mjs';

const SCENES = { mosaic: 'Mosaic of 100 classes', twenty: '20 charts at once' };
const FRAME_MS = 1000 / 60;

async function percentDropped(page, picture) {
  await page.evaluate(() => window.bench.play());
  await page.waitForTimeout(1.5 * STEP_MS);
  const times = await page.evaluate((span) => window.bench.frames(span), 8 * STEP_MS);
  await page.screenshot({ path: picture });
  const due = Math.round((times.at(-1) - times[0]) / FRAME_MS);
  return (100 * Math.max(due - (times.length - 1), 0)) / due;
}

export async function measure(stage) {
  const rows = [];
  for (const [scene, title] of Object.entries(SCENES)) {
    const shares = [];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      shares.push(
        await stage.visit('aquanim', scene, (page) => percentDropped(page, `${here}screenshots/${scene}.png`)),
      );
    }
    rows.push([title, spread(shares), 1, verdict(median(shares) <= 1)]);
  }
  printTable('Frames dropped at 60 Hz', ['Scene', '% dropped', 'At most', ''], rows);
}
