import * as core from '../../../dist/esm/core/src/index.js';
import { printTable, REPEATS, spread } from '../report.mjs';
import { confusionMatrix, raceScene } from '../scenes.js';

function race(names) {
  const { rows } = raceScene(names, 20, 500);
  return () => core.barRace(core.keyframes(rows, { time: 'year', name: 'name', value: 'value' }), { top: 20 });
}

function mosaic(classes) {
  const matrix = confusionMatrix(classes);
  return () => {
    const confusion = core.confusion({ matrix });
    return core.confusionTransition({ confusion, view: 'fluctuation' }, { confusion, view: 'mosaic' });
  };
}

const CASES = {
  'Race, top 20 of 200 × 500 keyframes': () => race(200),
  'Race, top 20 of 10,000 × 500 keyframes': () => race(10_000),
  'Mosaic, 100 classes': () => mosaic(100),
  'Mosaic, 1,000 classes': () => mosaic(1000),
};

function cost(plan) {
  globalThis.gc();
  const start = performance.now();
  const transition = plan();
  const planning = performance.now() - start;
  globalThis.gc();
  const frames = Math.round((60 * transition.duration) / 1000);
  const first = performance.now();
  for (let i = 0; i < frames; i++) transition.at(i / frames);
  return [planning, (performance.now() - first) / frames];
}

export function measure() {
  const rows = Object.entries(CASES).map(([title, make]) => {
    const plan = make();
    const runs = Array.from({ length: REPEATS + 1 }, () => cost(plan)).slice(1);
    return [
      title,
      spread(
        runs.map(([planning]) => planning),
        0,
      ),
      spread(
        runs.map(([, frame]) => frame),
        3,
      ),
    ];
  });
  printTable('Large inputs, without painting', ['', 'Planning, ms', 'A frame, ms'], rows);
}
