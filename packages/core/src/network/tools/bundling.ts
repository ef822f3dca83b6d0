import { bundle, costsOf, POINTS, type Bundling, type Lines } from '../../bundling';
import { each, type GraphLayout, type Work } from '../../graph';
import { equal, oneOf, refuse } from '../../input';
import { brush, regionMarks } from './brush';
import type { NetworkBundling } from './props';
import type { NetworkTool, Scene } from '../types';
import { traceMarks } from './trace';

/** What has been worked out for a layout: each method's lines, and the last bundling. */
interface Known {
  lines: Record<string, Lines>;
  asked?: Bundling;
  result?: Pick<Scene, 'bends' | 'costs'>;
}
const known = new WeakMap<GraphLayout, Known>();

function styleOf(name: string, given: NetworkBundling | null | undefined): Bundling {
  if (typeof given === 'object' && given) return given;
  const strength = typeof given === 'boolean' ? +given : (given ?? 0);
  return typeof strength === 'number' && strength >= 0 && strength <= 1
    ? { strength }
    : refuse(name, 'from 0 to 1, or { strength, method }', given);
}

/** The inner points of some lines, as shifts from the straight line between their ends. */
function* bendsOf({ xs, ys }: Lines): Work<Float32Array> {
  const count = xs.length / POINTS;
  const bends = new Float32Array(2 * count * (POINTS - 2));
  yield* each(count, 10 * POINTS, (e) => {
    const first = e * POINTS;
    const [dx, dy] = [xs[first + POINTS - 1] - xs[first], ys[first + POINTS - 1] - ys[first]];
    const square = dx * dx + dy * dy;
    for (let k = 1, at = 2 * e * (POINTS - 2); k < POINTS - 1 && square; k++) {
      const [x, y] = [xs[first + k] - xs[first], ys[first + k] - ys[first]];
      bends[at++] = (x * dx + y * dy) / square - k / (POINTS - 1);
      bends[at++] = (y * dx - x * dy) / square;
    }
  });
  return bends;
}

/** Bundled edges, the regions that have a bundling of their own, and the edge under the pointer. */
export const tool: NetworkTool = {
  *extend(scene) {
    const { layout, network, props } = scene;
    const drawing = { ...network.graph, xs: scene.xs, ys: scene.ys };
    const whole = styleOf('bundling', props.bundling);
    const asked = { ...whole, regions: props.regions?.length ? props.regions : whole.regions };
    // A faulty brush is refused now, not when the reader first uses it.
    const { strength = 1, method = 'path' } = styleOf('brush', props.brush);
    styleOf('brush.strength', strength);
    oneOf('brush.method', method, ['path', 'density']);
    if (!known.has(layout)) known.set(layout, { lines: {} });
    const memory = known.get(layout)!;
    if (!equal(memory.asked, asked)) {
      const lines = yield* bundle(drawing, asked, memory.lines);
      memory.result = { bends: yield* bendsOf(lines), costs: yield* costsOf(drawing, lines) };
      memory.asked = asked;
    }
    return { ...scene, ...memory.result };
  },
  marks(drawn) {
    const [under, over] = regionMarks(drawn);
    const [trace, ends] = traceMarks(drawn);
    return [under, [...trace, ...over], ends];
  },
  brush,
};
