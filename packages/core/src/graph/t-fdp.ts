import { fitEdges, type Part } from './begin';
import { nodeCost } from './graph';
import { sketch } from './stress';
import { exactRepulsion, gridRepulsion } from './t-repulsion';
import { during, each, type Work } from './work';

const ALPHA = 0.1;
const BETA = 8;

/** t-FDP (Zhong et al., 2023): forces that are bounded at short range, which keeps each node's neighbours around it. */
export function* tFdp(part: Part): Work {
  const isWarm = yield* during(0, 0.1, sketch(part));
  yield* fitEdges(part, 2);
  yield* during(0.1, 1, settle(part, isWarm ? 0.3 : 1));
  yield* fitEdges(part);
}

/** Moves the nodes under t-FDP's forces, in the model's own units, while the step cools from `heat`. */
export function* settle(part: Part, heat: number): Work {
  const { size, offsets, neighbors, lengths, xs, ys } = part;
  const vectors = () => ({ xs: new Float64Array(size), ys: new Float64Array(size) });
  const [forces, speeds] = [vectors(), vectors()];
  const repel = size > 400 ? gridRepulsion(size) : exactRepulsion;
  let shortest = 1;
  yield* each(lengths.length, 1, (e) => (shortest = Math.min(shortest, lengths[e])));
  const steps = 300;
  let step = 0;

  const accelerate = (i: number) => {
    const degree = offsets[i + 1] - offsets[i];
    let x = forces.xs[i] / ALPHA;
    let y = forces.ys[i] / ALPHA;
    let stiffness = 0;
    for (let e = offsets[i]; e < offsets[i + 1]; e++) {
      const j = neighbors[e];
      const dx = xs[j] - xs[i];
      const dy = ys[j] - ys[i];
      let square = dx * dx + dy * dy;
      let taut = 1;
      // The model has no lengths, so an edge longer than the shortest pulls only once its slack is taken up.
      if (lengths[e] > shortest) {
        taut = Math.max(0, 1 - (3 * (lengths[e] - shortest)) / Math.sqrt(square));
        square *= taut * taut;
      }
      const other = offsets[j + 1] - offsets[j];
      const pull = taut * (other / (degree + other) + BETA / (1 + square));
      x += pull * dx;
      y += pull * dy;
      stiffness += pull;
    }
    const rate = Math.min(step, 1.5 / stiffness);
    speeds.xs[i] = 0.6 * speeds.xs[i] + rate * x;
    speeds.ys[i] = 0.6 * speeds.ys[i] + rate * y;
  };
  const advance = (i: number) => {
    const share = Math.min(1, 1 / Math.sqrt(speeds.xs[i] ** 2 + speeds.ys[i] ** 2));
    xs[i] += share * speeds.xs[i];
    ys[i] += share * speeds.ys[i];
  };
  for (let k = 0; k < steps; k++) {
    step = heat * (0.02 / heat) ** (k / (steps - 1));
    yield* repel(part, forces);
    yield* each(size, nodeCost(part), accelerate);
    yield* each(size, 4, advance);
    if (size > 20 || k % 50 === 0) yield k / steps;
  }
}
