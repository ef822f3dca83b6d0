import { median, printTable, REPEATS, spread, verdict } from '../report.mjs';
import { busyDuring } from '../stage.mjs';

const STEPS = 60;
const [FEW, SOME, MANY] = [1000, 50_000, 5_000_000];
const PIXEL_SAMPLES = 200_000;
const OURS = { animated: 'an animated zoom', pinched: 'a pinch' };

async function heapOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

export async function measure(stage) {
  const visit = (file, count, option, work) =>
    stage.open(`import './lines/${file}';`, async (page) => {
      await page.evaluate((count) => window.bench.prepare(count), count);
      const before = await heapOf(page);
      const [first] = await busyDuring(page, () => page.evaluate((option) => window.bench.mount(option), option));
      return { first, share: ((await heapOf(page)) - before) / (16 * count), ...(await work(page)) };
    });
  const zoom = async (page) => {
    const [busy] = await busyDuring(page, () => page.evaluate((steps) => window.bench.zoom(steps), STEPS));
    return { frame: busy / STEPS };
  };
  const scenes = [
    ...[FEW, SOME, MANY].flatMap((count) => Object.keys(OURS).map((how) => [how, 'aquanim.jsx', count, how])),
    ['uPlot', 'uplot.js', MANY],
    ['Chart.js', 'chart-js.js', FEW],
  ];
  const runs = {};
  for (let i = 0; i < REPEATS; i++) {
    for (const [name, file, count, option] of scenes)
      (runs[`${name} ${count}`] ??= []).push(await visit(file, count, option, zoom));
  }
  const all = (scene, field) => runs[scene].map((run) => run[field]);
  const row = (title, own, other, peer, field, most) => {
    const ratio = median(all(own, field)) / median(all(other, field));
    const target = `${most} ×: ${verdict(ratio <= most)}`;
    return [title, spread(all(own, field)), peer, spread(all(other, field)), `${ratio.toFixed(2)} ×`, target];
  };
  printTable(
    'A line chart: main-thread time',
    ['Scene', 'aquanim, ms', 'Against', 'Its ms', 'Ratio', 'Target'],
    [
      ...Object.entries(OURS).flatMap(([how, words]) => [
        row(`A frame of ${words}, 5 million samples`, `${how} ${MANY}`, `uPlot ${MANY}`, 'uPlot', 'frame', 0.15),
        row('The same', `${how} ${MANY}`, `${how} ${SOME}`, 'aquanim at 50,000', 'frame', 1.5),
        row(`A frame of ${words}, 1,000 samples`, `${how} ${FEW}`, `Chart.js ${FEW}`, 'Chart.js', 'frame', 1),
      ]),
      row('First picture of 5 million', `pinched ${MANY}`, `uPlot ${MANY}`, 'uPlot', 'first', 1.5),
    ],
  );
  const share = median(all(`pinched ${MANY}`, 'share'));
  console.log(`\nMemory beyond the data's 80 MB: ${(100 * share).toFixed(1)}% of it. Target 10%: ${verdict(share <= 0.1)}.`);

  const rows = [];
  for (const [name, file, option] of [
    ['aquanim', 'aquanim.jsx', 'watched'],
    ['Chart.js, min-max', 'chart-js.js', 'min-max'],
    ['Chart.js, LTTB', 'chart-js.js', 'lttb'],
    ['ECharts, minmax', 'echarts.js', 'minmax'],
    ['ECharts, LTTB', 'echarts.js', 'lttb'],
  ]) {
    const compare = (page) => page.evaluate(() => window.bench.difference());
    const { vertices, inked, differing } = await visit(file, PIXEL_SAMPLES, option, compare);
    rows.push([name, vertices, inked, differing, name === 'aquanim' ? `0: ${verdict(differing === 0)}` : '']);
  }
  printTable(
    'Pixels that differ from drawing all of 200,000 samples, 1 px wide with no anti-aliasing',
    ['', 'Vertices', 'Pixels of the whole line', 'Pixels that differ', 'Target'],
    rows,
  );
}
