import { median, printTable, REPEATS, spread, verdict } from '../report.mjs';
import { busyDuring } from '../stage.mjs';

const STEPS = 40;
/** Stroking is slow, so it is timed on every so many steps of the same drag. */
const STROKED_EVERY = 10;
const TARGET = 10;

export async function measure(stage) {
  const run = (name, drag) =>
    stage.open(`import './density/page.jsx';`, async (page) => {
      const [first] = await busyDuring(page, () => page.evaluate((args) => window.bench.mount(...args), [name, drag]));
      const [busy, result] = await busyDuring(page, () => page.evaluate((steps) => window.bench.drag(steps), STEPS));
      const scanned = result && (await page.evaluate((boxes) => window.bench.countsOf(boxes), result.boxes));
      if (result && `${scanned}` !== `${result.counts}`) throw new Error('The chart and the scan find other series');
      return { ...result, first, step: busy / (drag?.boxes.length ?? STEPS) };
    });
  const runs = [];
  for (let i = 0; i < REPEATS; i++) {
    const chart = await run('chart');
    const few = chart.boxes.filter((_, step) => step % STROKED_EVERY === STROKED_EVERY / 2);
    runs.push({ chart, density: await run('density', chart), lines: await run('lines', { ...chart, boxes: few }) });
  }
  const steps = (name) => runs.map((each) => each[name].step);
  const against = (title, name) => {
    const ratio = median(steps(name)) / median(steps('chart'));
    return [title, spread(steps(name)), `${ratio.toFixed(1)} ×`, `${TARGET} ×: ${verdict(ratio >= TARGET)}`];
  };
  printTable(
    `Dragging a timebox over 10,000 series of 200, of which about ${Math.round(median(runs[0].chart.counts))} match`,
    ['', 'A step, ms', 'Against LineDensity', 'Target'],
    [
      ['LineDensity, the whole chart', spread(steps('chart')), '', ''],
      against('A scan, and the matching lines stroked', 'lines'),
      against('A scan, and their density alone drawn afresh', 'density'),
    ],
  );
  console.log(
    `\nLineDensity's first picture, with reading the rows: ${spread(
      runs.map(({ chart }) => chart.first),
      0,
    )} ms.`,
  );
}
