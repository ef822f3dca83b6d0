import * as core from '../../../dist/esm/core/src/index.js';
import { median, printTable, REPEATS, verdict } from '../report.mjs';
import { confusionMatrix, histogramScene, normalValues, raceScene } from '../scenes.js';

/** Each makes its input for a size, and returns the planning. That ends with a frame, so lazy work is counted. */
const CASES = {
  'Histogram: 100,000 rows': (times) => {
    const rows = Array.from(normalValues(100_000 * times), (value) => ({ value }));
    const counted = (bins) =>
      core.bin(
        rows.map((row) => row.value),
        { bins },
      );
    return () => core.histogramTransition(counted(10), counted(23));
  },
  'Histogram: 5,000 bins': (times) => {
    const { states } = histogramScene(2000 * times, 5000 * times);
    return () => core.histogramTransition(...states.map(({ edges, counts }) => ({ edges, counts })));
  },
  'Race: 1,000 names × 100 keyframes': (times) => {
    const { rows } = raceScene(1000 * times, 20, 100);
    return () => core.barRace(core.keyframes(rows, { time: 'year', name: 'name', value: 'value' }), { top: 20 });
  },
  'Mosaic: 300 classes, 2,600 cells': (times) => {
    const confusion = core.confusion({ matrix: confusionMatrix(300, times === 1 ? 8 : 102) });
    return () => core.confusionTransition({ confusion, view: 'fluctuation' }, { confusion, view: 'mosaic' });
  },
};

function heap() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function cost(plan) {
  const [before, start] = [heap(), performance.now()];
  const transition = plan();
  transition.at(0.5);
  const ms = performance.now() - start;
  return { ms, kB: (heap() - before) / 1000, transition };
}

export function measure() {
  const rows = Object.entries(CASES).map(([title, make]) => {
    const plans = [make(1), make(10)];
    const runs = Array.from({ length: 2 * REPEATS + 2 }, () => plans.map(cost)).slice(2);
    const growth = (unit) => {
      const [small, large] = [0, 1].map((i) => median(runs.map((run) => run[i][unit])));
      return {
        text: `${small.toFixed(1)} → ${large.toFixed(1)} (${(large / small).toFixed(1)} ×)`,
        isMet: large <= 12 * small,
      };
    };
    const [time, memory] = [growth('ms'), growth('kB')];
    return [title, time.text, memory.text, verdict(time.isMet && memory.isMet)];
  });
  printTable('Planning at ten times the size', ['From', 'Milliseconds', 'kB held', 'At most 12 ×'], rows);
}
