import { parseDate } from '@aquanim/core/input';
import type { StackedDatum, StackedFrame } from '@aquanim/core/stacked';
import { listed, type Link, type PlacedFrame, type Target, type Targets } from '@aquanim/engine/drawing';
import { boxOf, within } from '@aquanim/engine/marks';
import type { Look, Segment } from './layout';

/** The least length, in pixels, at which the pointer finds a segment. */
const REACH = 6;

function segments(placed: PlacedFrame<StackedFrame, unknown>): Target<StackedDatum>[] {
  const [axis, size] = placed.frame.orientation === 'vertical' ? (['y', 'height'] as const) : (['x', 'width'] as const);
  return placed.frame.liquids.map(({ key, datum, rects }) => {
    const whole = rects.map((rect) => boxOf(rect, placed)).sort((a, b) => b[size] - a[size])[0];
    const box = within(whole, placed.plot);
    // What lies beyond a domain is for the keys alone.
    const more = Math.max(REACH - whole[size], 0) * +(Math.abs(whole[axis] - box[axis]) < REACH);
    return { key, datum, box, hit: { ...box, [axis]: box[axis] - more / 2, [size]: box[size] + more } };
  });
}

/** The segments of each bar in turn: a stack's from its most negative end, and a group's from its first column. */
function barsOf(placed: PlacedFrame<StackedFrame, unknown>, isGrouped: boolean): Target<StackedDatum>[][] {
  const bars = new Map<string, Target<StackedDatum>[]>();
  for (const target of segments(placed)) {
    const { category, value } = target.datum;
    const bar = bars.get(category) ?? [];
    bar[value < 0 && !isGrouped ? 'unshift' : 'push'](target);
    bars.set(category, bar);
  }
  return [...bars.values()];
}

/** Two of the arrow keys walk through a bar's segments, and the other two follow a series from bar to bar. */
function walking<L>(isGrouped: boolean): Targets<StackedFrame, L, StackedDatum> {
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

/** The bar for another chart's hover: the one of that name or, among dates, the one whose period holds that time. */
function linkedName({ categories, scope }: StackedFrame, link: Link): string | undefined {
  if (!scope.dates || typeof link === 'string') return `${link}`;
  const times = categories.map(({ name }) => parseDate(name));
  const starts = [...times].sort((a, b) => a - b);
  const end = 2 * starts.at(-1)! - (starts.at(-2) ?? starts[0] - 1);
  return link < end ? categories[times.indexOf(starts.findLast((start) => start <= link)!)]?.name : undefined;
}

/** Only the target that is found gets its rows and its link, since there may be very many. */
export function segmentTargets<L>({ bars, segmentOf }: Look): Targets<StackedFrame, L, Segment> {
  const { pick, find, step } = walking<L>(bars.state.layout === 'grouped');
  const finished = (
    { frame }: PlacedFrame<StackedFrame, L>,
    target?: Target<StackedDatum>,
  ): Target<Segment> | undefined => {
    if (!target) return undefined;
    const { category } = target.datum;
    const time = frame.scope.dates ? parseDate(category) : NaN;
    return { ...target, datum: segmentOf(target.datum), link: Number.isNaN(time) ? category : time };
  };
  return {
    pick: (placed, point) => finished(placed, pick(placed, point)),
    find: (placed, key) => finished(placed, find(placed, key)),
    step: (placed, key, direction) => finished(placed, step(placed, key, direction)),
    linked(placed, link) {
      const name = linkedName(placed.frame, link);
      return finished(
        placed,
        segments(placed).find(({ datum }) => datum.category === name),
      );
    },
  };
}
