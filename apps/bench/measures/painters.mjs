import { median, printTable, REPEATS } from '../report.mjs';
import { busyDuring } from '../stage.mjs';

const PAINTERS = {
  canvas: '2D canvas',
  canvasApart: '2D canvas in a worker',
  webgl: 'Instanced WebGL2',
  buffer: 'Pixel buffer',
  bufferApart: 'Pixel buffer in a worker',
};
const SCENES = { lines: '10,000 lines', dots: '100,000 dots' };
/** WebGL with no GPU takes seconds over a frame of dots, so it is given fewer. */
const framesOf = (painter) => (painter === 'webgl' ? 2 : 8);

/** The processor time of all the browser's processes so far. */
async function allMilliseconds(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

const run = (stage, painter, scene) =>
  stage.open(`import './painters/page.js';`, async (page) => {
    const frames = framesOf(painter);
    await page.evaluate((args) => window.bench.prepare(...args), [painter, scene, frames]);
    const session = await page.context().browser().newBrowserCDPSession();
    const before = await allMilliseconds(session);
    const [main, seconds] = await busyDuring(page, () => page.evaluate(() => window.bench.play()));
    return [main / frames, ((await allMilliseconds(session)) - before) / frames, frames / seconds];
  });

export async function measure(stage) {
  const rows = [];
  for (const [scene, title] of Object.entries(SCENES)) {
    for (const [painter, name] of Object.entries(PAINTERS)) {
      const runs = [];
      for (let i = 0; i < Math.min(REPEATS, 3); i++) runs.push(await run(stage, painter, scene));
      rows.push([title, name, ...[0, 1, 2].map((figure) => median(runs.map((each) => each[figure])).toFixed(1))]);
    }
  }
  printTable('Painters', ['Scene', 'Painter', 'Main thread, ms', 'All threads, ms', 'Frames each second'], rows);
}
