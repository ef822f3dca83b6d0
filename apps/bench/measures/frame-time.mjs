import { median, printTable, REPEATS, spread, verdict } from '../report.mjs';
import { STEP_MS } from '../scenes.js';
import { busyDuring, CONTENDERS, here } from '../stage.mjs';

/** What a race costs where it can have no worker, as in a web font. */
const ONE_THREAD = 'aquanim, canvas';
const ROWS = {
  aquanim: CONTENDERS.aquanim,
  [ONE_THREAD]: { ...CONTENDERS.aquanim, options: { renderer: 'canvas' } },
  ...CONTENDERS,
};
const ALL = Object.keys(ROWS);
/** `most` is our target, as a share of `peer` or else of the fastest one. */
const SCENES = {
  race12: { title: 'Race, top 12 of 200', names: ALL, most: 0.9, peer: 'Chart.js' },
  race100: { title: 'Race, top 100 of 1,000', names: ALL, most: 0.9, peer: 'Chart.js' },
  histogram: {
    title: 'Histogram, 200 ↔ 500 bins',
    names: ALL.filter((name) => name !== 'racing-bars' && name !== ONE_THREAD),
    most: 0.55,
  },
};
const FIGURES = {
  time: 'Main-thread milliseconds per frame shown',
  rate: 'Frames shown each second',
  total: "Milliseconds per frame shown, on all the page's threads",
};

/** Runs in a worker, and notes when it starts each picture. */
function noteRepaints() {
  const { prototype } = OffscreenCanvasRenderingContext2D;
  const { clearRect } = prototype;
  globalThis.repaints = [];
  prototype.clearRect = function (...box) {
    globalThis.repaints.push(performance.timeOrigin + performance.now());
    clearRect.apply(this, box);
  };
}

/** All that is done over whole steps. Where a worker paints, only the frames that it gets to count as shown. */
async function run(page, picture, isOurs) {
  await page.evaluate(() => window.bench.play());
  await page.waitForTimeout(1.5 * STEP_MS);
  // racing-bars has a worker too, which only prepares its data.
  const [worker] = isOurs ? page.workers() : [];
  await worker?.evaluate(noteRepaints);
  const [busy, times, total] = await busyDuring(page, () =>
    page.evaluate(
      async (span) => (await window.bench.frames(span)).map((time) => performance.timeOrigin + time),
      2 * STEP_MS,
    ),
  );
  const [start, end] = [times[0], times.at(-1)];
  const repaints = (await worker?.evaluate('repaints')) ?? times;
  const shown = Math.min(times.length - 1, repaints.filter((time) => time > start && time <= end).length);
  if (picture) await page.screenshot({ path: picture });
  return { time: busy / (shown + 1), total: total / (shown + 1), rate: (1000 * shown) / (end - start) };
}

function targets({ title, names, most, peer }, runs) {
  const figure = (name, which = 'time') => median(runs[name].map((each) => each[which]));
  const fastest = (pattern) =>
    Math.min(...names.filter((name) => pattern.test(ROWS[name].kind)).map((name) => figure(name)));
  const row = (what, ratio, limit) => [
    title,
    what,
    ratio.toFixed(2),
    limit ?? '',
    limit ? verdict(ratio <= limit) : '',
  ];
  const beside = (what, name, which) => row(`${what} ÷ ${peer}`, figure(name, which) / figure(peer, which));
  return [
    row(`default ÷ ${peer ?? 'fastest peer'}`, figure('aquanim') / (peer ? figure(peer) : fastest(/peer/)), most),
    ...(peer
      ? [
          beside('frames shown', 'aquanim', 'rate'),
          beside('all threads', 'aquanim', 'total'),
          beside('no worker', ONE_THREAD),
        ]
      : []),
    row('SVG ÷ fastest SVG peer', figure('aquanim, SVG') / fastest(/SVG peer/), 1),
    row('SVG ÷ plain SVG', figure('aquanim, SVG') / figure('plain SVG'), 1.15),
  ];
}

export async function measure(stage) {
  const runs = {};
  for (const [scene, { names }] of Object.entries(SCENES)) {
    runs[scene] = Object.fromEntries(names.map((name) => [name, []]));
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      for (const name of names) {
        const picture = repeat === 0 && `${here}screenshots/${scene} ${name}.png`;
        runs[scene][name].push(
          await stage.visit(name, scene, (page) => run(page, picture, name === 'aquanim'), ROWS[name]),
        );
      }
    }
  }
  for (const [figure, title] of Object.entries(FIGURES)) {
    const cell = (list) =>
      list
        ? spread(
            list.map((each) => each[figure]),
            figure === 'rate' ? 0 : 1,
          )
        : '';
    printTable(
      title,
      ['', ...Object.values(SCENES).map(({ title }) => title)],
      ALL.map((name) => [name, ...Object.values(runs).map((each) => cell(each[name]))]),
    );
  }
  printTable(
    'Ratios',
    ['Scene', 'Ratio', 'Measured', 'At most', ''],
    Object.entries(SCENES).flatMap(([scene, about]) => targets(about, runs[scene])),
  );
}
