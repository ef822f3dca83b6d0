import { bin as d3Bin } from 'd3-array';
import { bin } from '../../../dist/esm/core/src/index.js';
import { median, printTable, REPEATS, spread, verdict } from '../report.mjs';
import { normalValues } from '../scenes.js';

function milliseconds(work) {
  // The second collection waits until the first has swept the last run's garbage, which would slow this one.
  globalThis.gc();
  globalThis.gc();
  const start = performance.now();
  work();
  return performance.now() - start;
}

function kilobytesAllocated(work) {
  const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  globalThis.gc();
  const before = used();
  work();
  return Math.max(used() - before, 0) / 1000;
}

export function measure() {
  const rows = [];
  for (const count of [1e6, 1e7]) {
    const typed = normalValues(count);
    for (const [kind, values] of Object.entries({ Float64Array: typed, Array: Array.from(typed) })) {
      const [ours, theirs] = [() => bin(values, { bins: 50 }), () => d3Bin().thresholds(50)(values)];
      const times = Array.from({ length: REPEATS + 1 }, () => [ours, theirs].map(milliseconds)).slice(1);
      const [a, b] = [0, 1].map((i) => times.map((pair) => pair[i]));
      const ratio = median(b) / median(a);
      const options = [{ bins: 50 }, { binWidth: 2 }, { bins: [0, 30, 45, 50, 55, 70, 100] }];
      const kB = Math.max(...options.map((each) => kilobytesAllocated(() => bin(values, each))));
      const label = `${count.toLocaleString('en-US')}, ${kind}`;
      rows.push([label, spread(a), spread(b, 0), ratio.toFixed(1), verdict(ratio >= 25), kB.toFixed(0)]);
    }
  }
  printTable(
    '50 bins, extent included',
    ['Values', 'bin, ms', 'd3-array, ms', 'Ratio', 'At least 25', 'kB allocated'],
    rows,
  );
}
