import type { StackedDatum, StackedFrame } from '@aquanim/core/stacked';
import { listed, type PlacedFrame, type Target, type Targets } from '@aquanim/engine/drawing';
import { boxOf } from '@aquanim/engine/marks';

/** The least length, in pixels, at which the pointer finds a segment. */
const REACH = 6;

function segments(placed: PlacedFrame<StackedFrame, unknown>): Target<StackedDatum>[] {
  const [axis, size] = placed.frame.orientation === 'vertical' ? (['y', 'height'] as const) : (['x', 'width'] as const);
  return placed.frame.liquids.map(({ key, datum, rects }) => {
    const box = rects.map((rect) => boxOf(rect, placed)).sort((a, b) => b[size] - a[size])[0];
    const more = Math.max(REACH - box[size], 0);
    return { key, datum, box, hit: { ...box, [axis]: box[axis] - more / 2, [size]: box[size] + more } };
  });
}

/** The segments of each bar in turn: a stack's from its most negative end, and a group's from its first column. */
function barsOf(placed: PlacedFrame<StackedFrame, unknown>, isGrouped: boolean): Target<StackedDatum>[][] {
  const bars = new Map<string, Target<StackedDatum>[]>();
  for (const target of segments(placed)) {
    const { category, value } = target.datum;
    const bar = bars.get(category) ?? [];
    bars.set(category, value < 0 && !isGrouped ? [target, ...bar] : [...bar, target]);
  }
  return [...bars.values()];
}

/** Two of the arrow keys walk through a bar's segments, and the other two follow a series from bar to bar. */
export function segmentTargets<L>(isGrouped: boolean): Targets<StackedFrame, L, StackedDatum> {
  return {
    ...listed<StackedFrame, L, StackedDatum>(segments),
    step(placed, key, direction) {
      const bars = barsOf(placed, isGrouped);
      const all = bars.flat();
      const index = all.findIndex((target) => target.key === key);
      if (direction === 'last') return all.at(-1);
      if (direction === 'first' || index < 0) return all[0];
      const isUpright = placed.frame.orientation === 'vertical';
      const isAlongValues = (direction === 'up' || direction === 'down') === isUpright;
      const sign = direction === 'right' || direction === (isUpright ? 'up' : 'down') ? 1 : -1;
      if (isAlongValues !== isGrouped) return all[index + sign];
      const next = bars[bars.findIndex((bar) => bar.includes(all[index])) + sign];
      return next?.find(({ datum }) => datum.series === all[index].datum.series) ?? next?.[0];
    },
  };
}
