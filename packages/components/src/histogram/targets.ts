import { binAt, centreOf, greatest, nearest, type HistogramFrame } from '@aquanim/core/histogram';
import { contains } from '@aquanim/core/liquid';
import type { Target, Targets } from '@aquanim/engine/drawing';
import { boxOf, within } from '@aquanim/engine/marks';
import type { PlacedHistogram } from './axis-marks';
import { binOf, type Bin } from './describe';
import type { HistogramLayout, Look } from './layout';
import { valueAt } from './selection';

export function binTargets({ wording, sourceOf }: Look): Targets<HistogramFrame, HistogramLayout, Bin> {
  const targetAt = (placed: PlacedHistogram, index: number): Target<Bin> | undefined => {
    const histogram = nearest(placed.frame);
    if (histogram?.counts[index] === undefined) return undefined;
    const datum = binOf(histogram, index, wording, sourceOf(histogram));
    const [low, high] = histogram.cuts.slice(index, index + 2);
    const { cuts, levels } = placed.frame.surface;
    const [first, last] = [binAt(cuts, low), binAt(cuts, high)];
    const height = greatest(levels.slice(first, cuts[last] < high ? last + 1 : last));
    return {
      key: `${index}`,
      datum,
      link: centreOf(histogram, index),
      box: within(boxOf({ x: low, y: 0, width: high - low, height }, placed), placed.plot),
    };
  };
  return {
    pick(placed, { x, y }) {
      const cuts = nearest(placed.frame)?.cuts;
      const isOnBins = cuts && placed.frame.levelled < 0.5 && contains(placed.plot, x, y);
      return isOnBins ? targetAt(placed, binAt(cuts, valueAt(placed, x))) : undefined;
    },
    linked(placed, link) {
      const edges = nearest(placed.frame)?.edges ?? [];
      const isOnBins = typeof link === 'number' && link >= edges[0] && link <= edges.at(-1)!;
      const target = isOnBins && placed.frame.levelled < 0.5 ? targetAt(placed, binAt(edges, link)) : undefined;
      return target?.box.width ? target : undefined;
    },
    find: (placed, key) => targetAt(placed, Number(key)),
    step(placed, key, direction) {
      const last = (nearest(placed.frame)?.counts.length ?? 0) - 1;
      const index = Math.min(Number(key), last);
      const moves = { left: index - 1, right: index + 1, first: 0, last, up: -1, down: -1 };
      return targetAt(placed, key === undefined && direction !== 'last' ? 0 : moves[direction]);
    },
  };
}
