import { boxOf, each, type Work } from '../graph';
import { distance, POINTS, straightLines, type Drawing, type Lines } from './lines';

/** What a bundling gains and what it costs. */
export interface BundlingCosts {
  /** The share of the straight edges' pixels that is saved, with lines 1 pixel wide in a picture 800 across. */
  inkSaved: number;
  /** How much longer than straight an edge is, on average: 0.1 is 10% longer. */
  detour: number;
}

const PIXELS = 800;

export function* costsOf(drawing: Drawing, lines: Lines): Work<BundlingCosts> {
  const box = boxOf(drawing);
  const pixel = Math.max(box.width, box.height) / PIXELS || 1;
  const count = drawing.sources.length;
  function* inkOf(drawn: Lines): Work<number> {
    const { xs, ys } = drawn;
    // A bundle may bulge out of the nodes' box.
    const inked = new Uint8Array(4 * PIXELS * PIXELS);
    let ink = 0;
    yield* each(xs.length, 40, (p) => {
      for (let steps = p % POINTS && Math.ceil((2 * distance(drawn, p - 1, p)) / pixel), s = 0; s < steps; s++) {
        const column = Math.floor((xs[p] + ((xs[p - 1] - xs[p]) * s) / steps - box.x) / pixel + PIXELS / 2);
        const row = Math.floor((ys[p] + ((ys[p - 1] - ys[p]) * s) / steps - box.y) / pixel + PIXELS / 2);
        ink += +!inked[2 * PIXELS * row + column];
        inked[2 * PIXELS * row + column] = 1;
      }
    });
    return ink;
  }
  let [detours, edges] = [0, 0];
  yield* each(count, 4 * POINTS, (e) => {
    const span = distance(lines, e * POINTS, (e + 1) * POINTS - 1);
    let length = 0;
    for (let p = e * POINTS + 1; p < (e + 1) * POINTS; p++) length += distance(lines, p - 1, p);
    detours += span && Math.max(0, length / span - 1);
    edges += +(span > 0);
  });
  const [before, after] = [yield* inkOf(straightLines(drawing)), yield* inkOf(lines)];
  return { inkSaved: before && 1 - after / before, detour: edges && detours / edges };
}
