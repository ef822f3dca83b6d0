// Section 4.1 of "Automatic Transitional Animation Between Visualizations": equalising and lining up two outlines.
import { lerp } from '../transition/transition';
import { STRIDE } from './frame';

/** Planning knows no size, so it weighs places against pixel offsets as in a plot this wide and high. */
const PLOT_PIXELS = 500;

type Outline = ArrayLike<number>;

/** The x (axis 0) or y (axis 1) of the point that starts at `i`, which wraps round. */
const along = (points: Outline, i: number, axis: number): number =>
  points[(i % points.length) + axis] * PLOT_PIXELS + points[(i % points.length) + axis + 2];

/** The same outline with `length` numbers. The corners stay, and the longer edges get more of the new points. */
export function equalise(points: Outline, length: number): Outline {
  if (points.length === length) return points;
  const edges: number[] = [];
  for (let i = 0; i < points.length; i += STRIDE) {
    const run = (axis: number) => along(points, i + STRIDE, axis) - along(points, i, axis);
    edges.push(Math.hypot(run(0), run(1)) || 1e-9);
  }
  const perimeter = edges.reduce((sum, edge) => sum + edge);
  const extra = (length - points.length) / STRIDE;
  const result: number[] = [];
  let [walked, added] = [0, 0];
  edges.forEach((edge, e) => {
    const pieces = 1 + Math.round(((walked += edge) / perimeter) * extra) - added;
    added += pieces - 1;
    for (let piece = 0; piece < pieces; piece++) {
      for (let i = e * STRIDE; i < (e + 1) * STRIDE; i++) {
        result.push(lerp(points[i], points[(i + STRIDE) % points.length], piece / pieces));
      }
    }
  });
  return result;
}

/** 1 for anticlockwise, -1 for clockwise, and 0 with no area. */
function winding(points: Outline): number {
  let area = 0;
  for (let i = 0; i < points.length; i += STRIDE) {
    area += along(points, i, 0) * along(points, i + STRIDE, 1) - along(points, i + STRIDE, 0) * along(points, i, 1);
  }
  return Math.abs(area) < 1e-6 ? 0 : Math.sign(area);
}

/** `points`, renumbered to run the same way round as `model`, from the start that moves them least. */
export function lineUp(points: Outline, model: Outline): Outline {
  const { length } = points;
  const direction = winding(points) * winding(model) < 0 ? -1 : 1;
  const source = (i: number, shift: number) => (length + shift + direction * i) % length;
  // Only a long outline's starts are thinned out, to keep planning linear.
  const step = STRIDE * Math.ceil(length / STRIDE / 64);
  let [best, most] = [0, -Infinity];
  for (let shift = 0; shift < length; shift += step) {
    // The least sum of squared distances is the greatest sum of products.
    let agreement = 0;
    for (let i = 0; i < length; i += STRIDE) {
      const j = source(i, shift);
      agreement += along(model, i, 0) * along(points, j, 0) + along(model, i, 1) * along(points, j, 1);
    }
    if (agreement > most + 1e-6) [best, most] = [shift, agreement];
  }
  const result: number[] = [];
  for (let i = 0; i < length; i++) result.push(points[source(i - (i % STRIDE), best) + (i % STRIDE)]);
  return result;
}
