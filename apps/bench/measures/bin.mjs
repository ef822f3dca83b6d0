import { bin as d3Bin } from 'd3-array';
import { median, printTable, REPEATS, spread, verdict } from '../report.mjs';
import { normalValues } from '../scenes.js';
import { bundle } from '../stage.mjs';

/** Our target, as a multiple of the bare loop's time. */
const MOST = 1.5;

/** The least that binning takes: it checks nothing, and may round a value on an edge into the wrong bin. */
function bareLoop(values, bins) {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  const counts = new Int32Array(bins + 1);
  const scale = bins / (high - low);
  for (let i = 0; i < values.length; i++) counts[((values[i] - low) * scale) | 0]++;
  counts[bins - 1] += counts[bins];
  return counts.subarray(0, bins);
}

const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

function milliseconds(work) {
  // The second collection waits until the first has swept the last run's garbage, which would slow this one.
  globalThis.gc();
  globalThis.gc();
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function kilobytesAllocated(work) {
  const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  globalThis.gc();
  const before = used();
  work();
  return Math.max(used() - before, 0) / 1000;
}

export async function measure() {
  const { bin } = await load((await bundle("export { bin } from 'aquanim/core';")).text);
  const rows = [];
  for (const count of [1e6, 1e7]) {
    const typed = normalValues(count);
    for (const [kind, values] of Object.entries({ Float64Array: typed, Array: Array.from(typed) })) {
      // Each kind of array gets a copy of the loop, which is compiled for that kind alone.
      const bare = (await load(`export default ${bareLoop} // ${kind}`)).default;
      const [ours, floor] = [() => bin(values, { bins: 50 }).counts, () => bare(values, 50)];
      for (let warm = 0; warm < 5; warm++) if (`${ours()}` !== `${floor()}`) throw new Error('The counts differ.');
      const times = Array.from({ length: 3 * REPEATS }, () => [ours, floor].map(milliseconds));
      const [a, b] = [0, 1].map((i) => times.map((pair) => pair[i]));
      const d3 = milliseconds(() => d3Bin().thresholds(50)(values));
      const ratio = median(a) / median(b);
      const options = [{ bins: 50 }, { binWidth: 2 }, { bins: [0, 30, 45, 50, 55, 70, 100] }];
      const kB = Math.max(...options.map((each) => kilobytesAllocated(() => bin(values, each))));
      const label = `${count.toLocaleString('en-US')}, ${kind}`;
      rows.push([label, spread(a), spread(b), ratio.toFixed(2), verdict(ratio <= MOST), d3.toFixed(0), kB.toFixed(0)]);
    }
  }
  printTable(
    '50 bins, extent included, in processor time',
    ['Values', 'bin, ms', 'Bare loop, ms', 'Ratio', `At most ${MOST}`, 'd3-array, ms', 'kB allocated'],
    rows,
  );
}
