import { ringsOf } from '../../constraints';
import type { Work } from '../../graph';
import { oneOf, toNumber } from '../../input';
import { groupsOf } from '../groups';
import type { Network } from '../read';
import type { LayoutProps } from './props';
import type { NetworkRing, RingScale, Scene } from '../types';

/** The rings that the `rings` field asks for: each node's by its key, and each ring's value. */
export function* rankedRings(
  { ringOrder }: LayoutProps,
  { ranks, graph }: Network,
): Work<{ rings: Record<string, number>; values: NetworkRing['value'][] } | undefined> {
  if (ringOrder != null) oneOf('ringOrder', ringOrder, ['ascending', 'descending']);
  if (!ranks) return undefined;
  const { groups, groupOf, breaks } = yield* groupsOf(ranks, graph.size);
  const numbers = breaks ?? groups.map((name) => toNumber(name));
  const isNumeric = !numbers.some(Number.isNaN);
  const order = [...groups.keys()];
  if (isNumeric || ringOrder)
    order.sort((a, b) => (isNumeric ? numbers[a] - numbers[b] : groups[a].localeCompare(groups[b], 'en')));
  if (ringOrder ? ringOrder === 'descending' : isNumeric) order.reverse();
  const levels: number[] = [];
  order.forEach((group, k) => (levels[group] = k + 1));
  return {
    rings: Object.fromEntries(graph.keys.flatMap((key, i) => (groupOf[i] < 0 ? [] : [[key, levels[groupOf[i]]]]))),
    values: order.map((g) => (breaks ? [breaks[g], breaks[g + 1]] : isNumeric ? numbers[g] : groups[g])),
  };
}

/** Of the rays near the upright, where labels stack closest, the one that passes the fewest nodes. */
function clearestRay({ xs, ys }: Scene, outer: number): number {
  const angles = [0, 1, -1, 2, -2, 3, -3, 4, -4].flatMap((step) => [
    0.2 * step + Math.PI / 2,
    0.2 * step - Math.PI / 2,
  ]);
  const crowds = angles.map((angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const isNear = (x: number, y: number) => x * cos + y * sin > 0 && Math.abs(y * cos - x * sin) < outer / 8;
    return xs.reduce((sum, x, i) => sum + +isNear(x, ys[i]), sin < 0 ? 0.5 : 0);
  });
  return angles[crowds.indexOf(Math.min(...crowds))];
}

/** A scene's rings, unless `positions` has put its nodes elsewhere. */
export function* ringScaleOf(scene: Scene): Work<RingScale | undefined> {
  const { props, network, xs, ys } = scene;
  const ranked = yield* rankedRings(props, network);
  const { levels, width, rest } = ringsOf(network.graph, { ...props, rings: ranked?.rings });
  const pins = Array.isArray(props.constraints) ? props.constraints.filter((each) => each?.type === 'pin').length : 0;
  const strays = levels.filter((level, i) => Math.abs(Math.hypot(xs[i], ys[i]) - level) > width / 2 + 1e-3);
  if (!xs.length || strays.length > pins) return undefined;
  const values: RingScale['values'] = Array.from({ length: rest - 1 }, (_, k) => ranked?.values[k] ?? k + 1);
  if (levels.includes(rest)) values.push(undefined);
  return { levels, width, values, isSteps: !ranked, angle: clearestRay(scene, values.length) };
}
