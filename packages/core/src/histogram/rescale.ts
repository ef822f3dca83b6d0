import type { Rect } from '../liquid/rect';
import { zoom } from '../liquid/zoom';
import { chain } from '../transition/chain';
import { stage, type Transition } from '../transition/transition';
import { between, mapDepths, type Tank } from './tank';

const RESCALE_MS = 700;

/** The same picture in the units of another view that has the same area. */
function inView(tank: Tank, view: Rect): Tank {
  const stretch = view.width / tank.view.width;
  const cuts = tank.cuts.map((cut) => view.x + (cut - tank.view.x) * stretch);
  return { ...mapDepths(tank, ({ depths }) => depths.map((depth) => depth / stretch)), cuts, view };
}

/**
 * Between a linear and a logarithmic scale. The liquid pours from one picture to the other with its area on the screen
 * unchanged. Half way, where a place is a value on neither scale and the axes have faded, the frames change units.
 */
export function rescale(from: Tank, to: Tank): Transition<Tank> {
  const area = Math.max(...[from, to].map(({ view }) => view.width * (view.y + view.height)));
  const [a, b] = [from, to].map((tank) => ({ ...tank, view: { ...tank.view, y: 0, height: area / tank.view.width } }));
  const halves = [between(a, inView(b, a.view)), between(inView(a, b.view), b)];
  const pour = stage('rescale', 'amount', RESCALE_MS, (t) => {
    const { blend, total } = t < 0.5 ? a : b;
    const fading = blend.map((each) => ({ ...each, weight: each.weight * Math.abs(2 * t - 1) }));
    return { ...halves[+(t >= 0.5)](t), total, blend: fading };
  });
  return chain([zoom(from, a.view), pour, zoom(b, to.view)]);
}
