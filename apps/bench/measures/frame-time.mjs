import { median, printTable, REPEATS, spread, verdict } from '../report.mjs';
import { STEP_MS } from '../scenes.js';
import { busyDuring, CONTENDERS, here } from '../stage.mjs';

const ALL = Object.keys(CONTENDERS);
/** `most` is our target, as a share of the fastest peer. */
const SCENES = {
  race12: { title: 'Race, top 12 of 200', names: ALL, most: 0.8 },
  race100: { title: 'Race, top 100 of 1,000', names: ALL, most: 0.8 },
  histogram: { title: 'Histogram, 200 ↔ 500 bins', names: ALL.filter((name) => name !== 'racing-bars'), most: 0.5 },
};

/** All that the main thread does over whole steps (script, style, layout, paint), divided by the frames shown. */
async function millisecondsPerFrame(page, picture) {
  await page.evaluate(() => window.bench.play());
  await page.waitForTimeout(1.5 * STEP_MS);
  const [busy, { length }] = await busyDuring(page, () =>
    page.evaluate((span) => window.bench.frames(span), 4 * STEP_MS),
  );
  if (picture) await page.screenshot({ path: picture });
  return busy / length;
}

function targets({ title, names, most }, times) {
  const time = (name) => median(times[name]);
  const fastest = (pattern) => Math.min(...names.filter((name) => pattern.test(CONTENDERS[name].kind)).map(time));
  const row = (what, ratio, limit) => [title, what, ratio.toFixed(2), limit, verdict(ratio <= limit)];
  return [
    row('default ÷ fastest peer', time('aquanim') / fastest(/peer/), most),
    row('SVG ÷ fastest SVG peer', time('aquanim, SVG') / fastest(/SVG peer/), 1),
    row('SVG ÷ plain SVG', time('aquanim, SVG') / time('plain SVG'), 1.15),
  ];
}

export async function measure(stage) {
  const times = {};
  for (const [scene, { names }] of Object.entries(SCENES)) {
    times[scene] = Object.fromEntries(names.map((name) => [name, []]));
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      for (const name of names) {
        const picture = repeat === 0 && `${here}screenshots/${scene} ${name}.png`;
        times[scene][name].push(await stage.visit(name, scene, (page) => millisecondsPerFrame(page, picture)));
      }
    }
  }
  printTable(
    'Main-thread milliseconds per frame',
    ['', ...Object.values(SCENES).map(({ title }) => title)],
    ALL.map((name) => [name, ...Object.values(times).map((each) => (each[name] ? spread(each[name]) : ''))]),
  );
  printTable(
    'Ratios',
    ['Scene', 'Ratio', 'Measured', 'At most', ''],
    Object.entries(SCENES).flatMap(([scene, about]) => targets(about, times[scene])),
  );
}
