// The data and the sizes that every contender gets.
export const SIZE = { width: 960, height: 600 };
/** For the race of 100: high enough that every contender labels every bar. */
export const TALL = { width: 960, height: 1080 };
/** Milliseconds for one step of a race, or one transition. */
export const STEP_MS = 1000;
export const COLORS = ['#267ed2', '#ed9f2e', '#15a589', '#dc594f', '#a88cff', '#7ec6e2', '#b03b7d', '#856808'];
export const formatCount = /* @__PURE__ */ new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 }).format;

/** The Park-Miller generator. */
export function seeded(seed) {
  const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}

export function normalValues(count) {
  const { normal } = seeded(11);
  return Float64Array.from({ length: count }, () => 50 + 12 * normal());
}

/** Random walks. `values[step][name]`, the same as long `rows`, and `ranks[step][name]`. */
export function raceScene(count, top, steps = 10) {
  const { uniform } = seeded(7);
  const names = Array.from({ length: count }, (_, i) => `Name ${i + 1}`);
  let now = names.map(() => 1e5 + 6e5 * uniform() ** 6);
  const values = Array.from({ length: steps }, () => (now = now.map((v) => Math.round(v * (0.97 + 0.12 * uniform())))));
  const orders = values.map((step) => [...names.keys()].sort((a, b) => step[b] - step[a]));
  const ranks = orders.map((order) => order.reduce((places, name, rank) => ((places[name] = rank), places), []));
  const years = values.map((_, step) => 2000 + step);
  const rows = values.flatMap((step, t) => step.map((value, i) => ({ year: years[t], name: names[i], value })));
  const colors = names.map((_, i) => COLORS[i % COLORS.length]);
  const look = top > 30 ? { size: TALL, fontSize: 8 } : { size: SIZE, fontSize: 13 };
  return { top, names, years, values, orders, ranks, rows, colors, ...look };
}

/** The same values in each number of bins over 0..100, as counts and as densities. */
export function histogramScene(...binCounts) {
  const values = normalValues(100_000).filter((value) => value >= 0 && value < 100);
  const states = binCounts.map((bins) => {
    const counts = Array(bins).fill(0);
    for (const value of values) counts[Math.floor((value * bins) / 100)]++;
    const edges = Array.from({ length: bins + 1 }, (_, i) => (100 * i) / bins);
    const densities = counts.map((count) => (count * bins) / 100 / values.length);
    return { edges, counts, densities, labels: edges.slice(0, -1).map((edge) => edge.toFixed(1)) };
  });
  return { states, highest: 0.04, color: COLORS[0], duration: STEP_MS };
}

/** A classifier that is mostly right, and confuses each class with about ten others. */
export function confusionMatrix(classes, errorsPerClass = 10) {
  const { uniform } = seeded(5);
  return Array.from({ length: classes }, (_, actual) => {
    const row = Array(classes).fill(0);
    for (let i = 0; i < errorsPerClass; i++) row[Math.floor(uniform() * classes)] += Math.ceil(uniform() * 6);
    row[actual] += 50 + Math.floor(uniform() * 100);
    return row;
  });
}

/** Three classes of points, with both fields in 0..10. */
export function morphRows(count) {
  const { uniform, normal } = seeded(7);
  const clamp = (value) => Math.max(0, Math.min(10, value));
  return Array.from({ length: count }, () => {
    const group = Math.floor(uniform() * 3);
    return { a: clamp([3, 5, 7][group] + normal()), b: clamp([6.5, 3, 6][group] + normal()), group: 'ABC'[group] };
  });
}
