import { binAt, greatest, nearest, type HistogramFrame } from '@aquanim/core/histogram';
import { contains } from '@aquanim/core/liquid';
import type { Target, Targets } from '@aquanim/engine/drawing';
import { boxOf } from '@aquanim/engine/marks';
import type { PlacedHistogram } from './axis-marks';
import { binOf, type HistogramDatum } from './describe';
import type { HistogramLayout, Look } from './layout';
import { valueAt } from './selection';

export function binTargets({ wording }: Look): Targets<HistogramFrame, HistogramLayout, HistogramDatum> {
  const targetAt = (placed: PlacedHistogram, index: number): Target<HistogramDatum> | undefined => {
    const histogram = nearest(placed.frame);
    if (histogram?.counts[index] === undefined) return undefined;
    const datum = binOf(histogram, index, wording);
    const { cuts, levels } = placed.frame.surface;
    const [first, last] = [binAt(cuts, datum.low), binAt(cuts, datum.high)];
    const height = greatest(levels.slice(first, cuts[last] < datum.high ? last + 1 : last));
    return {
      key: `${index}`,
      datum,
      box: boxOf({ x: datum.low, y: 0, width: datum.high - datum.low, height }, placed),
    };
  };
  return {
    pick(placed, { x, y }) {
      const edges = nearest(placed.frame)?.edges;
      const isOnBins = edges && placed.frame.levelled < 0.5 && contains(placed.plot, x, y);
      return isOnBins ? targetAt(placed, binAt(edges, valueAt(placed, x))) : undefined;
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
