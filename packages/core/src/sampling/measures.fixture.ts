import { seededRandom } from '../random/seeded';

/** The side of the plots, and of the regions that a reader compares, in pixels. */
export const SIDE = 600;
const REGION = 30;

const normalOf = (random) => () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** Synthetic points in no order: three large clusters, a rare one apart, a rare one buried, and strays. */
export function clusters(length, seed = 1) {
  const random = seededRandom(seed);
  const normal = normalOf(random);
  const kinds = [
    [0.55, 230, 330, 50],
    [0.8, 380, 230, 30],
    [0.999, 410, 420, 45],
    [0.9993, 100, 90, 15],
    [0.9994, 230, 330, 10],
    [1, 300, 300, 140],
  ];
  const [x, y, group] = [new Float64Array(length), new Float64Array(length), new Uint32Array(length)];
  for (let i = 0; i < length; i++) {
    const draw = random();
    const [, cx, cy, spread] = kinds[(group[i] = kinds.findIndex(([below]) => draw < below))];
    x[i] = Math.min(Math.abs(cx + spread * normal()), SIDE - 1);
    y[i] = Math.min(Math.abs(cy + spread * normal()), SIDE - 1);
  }
  return { x, y, group };
}

/** Points of one class from `draw`, which gets a uniform and a normal source. Those outside the plot are drawn again. */
function drawn(length, seed, draw) {
  const random = seededRandom(seed);
  const [x, y] = [[], []];
  while (x.length < length) {
    const point = draw(random, normalOf(random));
    if (point.some((value) => value < 0 || value >= SIDE)) continue;
    x.push(point[0]);
    y.push(point[1]);
  }
  return { x, y, group: new Uint32Array(length) };
}

/** A crowded corner with a long tail, as incomes or prices have. */
export const skewed = (length, seed = 1) =>
  drawn(length, seed, (_, normal) => {
    const common = normal();
    return [40 * Math.exp(0.6 * common), 40 * Math.exp(0.3 * common + 0.5 * normal())];
  });

/** An uneven ring, with one point in a thousand anywhere. */
export const ring = (length, seed = 1) =>
  drawn(length, seed, (random, normal) => {
    if (random() < 0.001) return [SIDE * random(), SIDE * random()];
    const [angle, radius] = [7 * random() * random(), 180 + 12 * normal()];
    return [300 + radius * Math.cos(angle), 300 + radius * Math.sin(angle)];
  });

/** Earthquakes as a map. */
export function mapOf(rows) {
  const types = [...new Set(rows.map(({ type }) => type))];
  return {
    x: rows.map(({ longitude }) => ((longitude + 180) / 360) * SIDE),
    y: rows.map(({ latitude }) => ((latitude + 90) / 180) * SIDE),
    group: rows.map(({ type }) => types.indexOf(type)),
  };
}

export function randomSample(length, size, seed) {
  const [random, kept] = [seededRandom(seed), new Set()];
  while (kept.size < size) kept.add(Math.floor(random() * length));
  return [...kept];
}

function regionCounts({ x, y }, indices) {
  const counts = new Float64Array((SIDE / REGION) ** 2);
  for (const i of indices) counts[Math.floor(y[i] / REGION) * (SIDE / REGION) + Math.floor(x[i] / REGION)]++;
  return counts;
}

/**
 * Scores samples of `points`, each measure in 0..1.
 * - density: the pairs of regions whose order by count the sample keeps, weighted by their points.
 * - regions: the regions with points that still have one.
 * - classes: the classes that still have a point.
 */
export function judge(points) {
  const all = regionCounts(points, points.x.keys());
  const filled = [...all.keys()].filter((region) => all[region] > 0);
  const classCount = new Set(points.group).size;
  return (sample) => {
    const kept = regionCounts(points, sample);
    let [agreed, total] = [0, 0];
    for (const a of filled) {
      for (const b of filled) {
        if (all[a] <= all[b]) continue;
        total += all[a] + all[b];
        if (kept[a] > kept[b]) agreed += all[a] + all[b];
      }
    }
    return {
      density: agreed / total,
      regions: filled.filter((region) => kept[region] > 0).length / filled.length,
      classes: new Set(Array.from(sample, (i) => points.group[i])).size / classCount,
    };
  };
}

/** The mean scores of ten random samples. */
export function chance(points, size, score = judge(points)) {
  const runs = Array.from({ length: 10 }, (_, seed) => score(randomSample(points.x.length, size, 100 + seed)));
  const mean = (key) => runs.reduce((sum, run) => sum + run[key], 0) / runs.length;
  return { density: mean('density'), regions: mean('regions'), classes: mean('classes') };
}
