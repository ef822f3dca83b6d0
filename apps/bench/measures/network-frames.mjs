import { edgesOf } from '../network/graphs.mjs';
import { median, printTable, REPEATS, spread, verdict } from '../report.mjs';
import { STEP_MS } from '../scenes.js';
import { busyDuring } from '../stage.mjs';

const ENTRY = `import './network/page.jsx';`;

/** Calls one of the page's scenes, and then times two steps of it. */
const run = (stage, ...call) =>
  stage.open(ENTRY, async (page) => {
    await page.evaluate(([scene, ...given]) => window.bench[scene](...given), call);
    await page.waitForTimeout(2.5 * STEP_MS);
    const [busy, { count, seconds }] = await busyDuring(page, () =>
      page.evaluate((span) => window.bench.framesShown(span), 2 * STEP_MS),
    );
    return { time: busy / count, rate: count / seconds };
  });

export async function measure(stage) {
  const [large, small] = ['fe-4elt2', 'dwt-1005'].map(edgesOf);
  const scenes = {
    'fe-4elt2 moves': ['move', large],
    'fe-4elt2 moves, plain canvas': ['move', large, true],
    'dwt-1005, the fisheye follows': ['circle', small],
  };
  const runs = Object.values(scenes).map(() => []);
  const tasks = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const [i, call] of Object.values(scenes).entries()) runs[i].push(await run(stage, ...call));
    const layOut = (page) =>
      page.evaluate((given) => window.bench.layOut(...given), [large, repeat % 2 ? 't-fdp' : 'auto']);
    tasks.push(await stage.open(ENTRY, layOut));
  }
  const all = (i, figure) => runs[i].map((each) => each[figure]);
  printTable(
    'Network frames',
    ['Scene', 'Main-thread ms per frame shown', 'Frames shown each second'],
    Object.keys(scenes).map((name, i) => [name, spread(all(i, 'time')), spread(all(i, 'rate'))]),
  );
  const [ratio, rate] = [median(all(0, 'time')) / median(all(1, 'time')), median(all(2, 'rate'))];
  const long = tasks.map((each) => `[${each}]`).join(' ');
  printTable(
    'Targets',
    ['Figure', 'Measured', 'Target', ''],
    [
      ['main thread ÷ plain canvas', ratio.toFixed(2), 'at most 0.25', verdict(ratio <= 0.25)],
      ['fisheye updates each second', rate.toFixed(0), 'at least 30', verdict(rate >= 30)],
      ['ms of each long task, in each layout of fe-4elt2', long, 'none', verdict(tasks.flat().length === 0)],
    ],
  );
}
