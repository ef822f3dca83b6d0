import { median, printTable, REPEATS, spread, verdict } from '../report.mjs';
import { STEP_MS } from '../scenes.js';
import { busyDuring } from '../stage.mjs';

const CONTENDERS = {
  aquanim: ['aquanim.jsx'],
  'aquanim, canvas': ['aquanim.jsx', { renderer: 'canvas' }],
  'plain canvas': ['plain-canvas.js'],
  ECharts: ['echarts.js'],
};
const SCENES = {
  lines: { title: 'Morph, 10,000 marks', names: ['aquanim', 'aquanim, canvas', 'plain canvas'] },
  dots: { title: 'Morph, 100,000 dots', names: ['aquanim', 'ECharts'] },
};

/** The page's heap and typed arrays as they stand, garbage and all. The worker's one picture is not among them. */
async function megabytes(page) {
  const session = await page.context().newCDPSession(page);
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

/** Times two whole steps, there and back, planning included. */
function run(stage, name, scene) {
  const [file, options] = CONTENDERS[name];
  const entry = `import * as contender from './many-marks/${file}'; import { offer } from './many-marks/page.js';
    offer(contender, ${JSON.stringify(options)});`;
  return stage.open(entry, async (page) => {
    await page.evaluate((scene) => window.bench.play(scene), scene);
    await page.waitForTimeout(1.5 * STEP_MS);
    const [busy, { count, seconds }] = await busyDuring(page, () =>
      page.evaluate((span) => window.bench.framesShown(span), 2 * STEP_MS),
    );
    return { time: busy / count, rate: count / seconds, memory: await megabytes(page) };
  });
}

export async function measure(stage) {
  const runs = {};
  for (const [scene, { names }] of Object.entries(SCENES)) {
    runs[scene] = Object.fromEntries(names.map((name) => [name, []]));
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      for (const name of names) runs[scene][name].push(await run(stage, name, scene));
    }
  }
  const all = (scene, name, figure) => runs[scene][name].map((each) => each[figure]);
  printTable(
    'Many marks',
    ['Scene', '', 'Main-thread ms per frame shown', 'Frames shown each second', 'MB'],
    Object.entries(SCENES).flatMap(([scene, { title, names }]) =>
      names.map((name) => [
        title,
        name,
        ...['time', 'rate', 'memory'].map((figure) => spread(all(scene, name, figure))),
      ]),
    ),
  );
  const ratio = (scene, name, figure) => median(all(scene, 'aquanim', figure)) / median(all(scene, name, figure));
  const row = (scene, what, value, least, most) => [
    SCENES[scene].title,
    what,
    value.toFixed(2),
    least ? `at least ${least}` : `at most ${most}`,
    verdict(least ? value >= least : value <= most),
  ];
  printTable(
    'Targets',
    ['Scene', 'Figure', 'Measured', 'Target', ''],
    [
      row('lines', 'main thread ÷ plain canvas', ratio('lines', 'plain canvas', 'time'), 0, 0.25),
      row('lines', 'frames shown ÷ renderer="canvas"', ratio('lines', 'aquanim, canvas', 'rate'), 1),
      row('dots', 'main thread ÷ ECharts', ratio('dots', 'ECharts', 'time'), 0, 0.25),
      row('dots', 'MB', Math.max(...all('dots', 'aquanim', 'memory')), 0, 200),
    ],
  );
}
