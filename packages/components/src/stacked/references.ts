import { statisticOf } from '@aquanim/core/axis';
import { refuse } from '@aquanim/core/input';
import type { StackedFrame } from '@aquanim/core/stacked';
import { lerp } from '@aquanim/core/transition';
import { readPlot, type Drawing, type PlacedFrame, type PlotProps } from '@aquanim/engine/drawing';
import { isAmong } from './category-names';
import type { Segment, StackedChartLayout } from './layout';

/** One end of a band over bars, which must know the other to cover both bars whole. */
class BandEnd {
  constructor(
    readonly pair: readonly unknown[],
    readonly side: number,
  ) {}
}

type References = NonNullable<ReturnType<typeof readPlot>['references']>;

const namesSide = ({ orientation }: { orientation?: string }): 'x' | 'y' => (orientation === 'horizontal' ? 'y' : 'x');

export function readStackedPlot(props: PlotProps & { orientation?: string }): ReturnType<typeof readPlot> {
  const { references: given } = props;
  const side = namesSide(props);
  const references = Array.isArray(given)
    ? given.map((each) => {
        const { [side]: pair, label } = each ?? {};
        if (!Array.isArray(pair)) return each;
        const ends = [-1, 1].map((end) => new BandEnd(pair, end));
        return { ...each, [side]: ends, label: typeof label === 'function' ? () => label(pair[0]) : label };
      })
    : given;
  // The ticks of the axis of names are names, which the engine would refuse.
  const axis = `${side}Axis` as const;
  const own = props[axis] || {};
  const isListed = Array.isArray(own.ticks);
  const plot = readPlot({ ...props, references, ...(isListed && { [axis]: { ...own, ticks: [] } }) });
  return {
    ...plot,
    ...(isListed && { [axis]: { ...plot[axis], ticks: own.ticks } }),
    references: plot.references && dipping(plot.references),
  };
}

/** Between values and shares the axis changes its units half way, so references fade out and in as its ticks do. */
function dipping(references: References): References {
  return (drawing, placed, axes) => {
    const { from, to, t } = placed as unknown as PlacedFrame<StackedFrame, StackedChartLayout>;
    const strength = from.frame.isShare === to.frame.isShare ? 1 : Math.abs(2 * t - 1);
    const [under, over] = references(drawing, placed, axes).map((marks) =>
      marks.map((mark) => ({ ...mark, opacity: mark.opacity! * strength })),
    );
    return [under, over];
  };
}

/** The middle of a bar, or NaN where the data has none of that name. A bar in two places is at the wider. */
function positionOf({ frame, timeZone }: PlacedFrame<StackedFrame, unknown>, value: unknown): number {
  const isMeant = isAmong([value], frame.scope, timeZone);
  const places = frame.categories.filter(({ name }) => isMeant(name));
  return places.sort((a, b) => b.opacity - a.opacity)[0]?.position ?? NaN;
}

const sorted = /* @__PURE__ */ new WeakMap<StackedFrame, Float64Array>();

/** The lengths that the value axis reads: the stacks' totals, or the values of grouped columns. Shares have none. */
function lengthsOf(frame: StackedFrame): Float64Array {
  if (!sorted.has(frame)) {
    const data = frame.isShare ? [] : frame.liquids.map(({ datum }) => datum);
    const { width, height } = frame.liquids[0]?.rects[0] ?? {};
    const isGrouped = (frame.orientation === 'vertical' ? width : height) < 0.79;
    const lengths = isGrouped
      ? data.map(({ value }) => value)
      : new Map(data.map((each) => [each.category, each.total])).values();
    sorted.set(frame, Float64Array.from(lengths).sort());
  }
  return sorted.get(frame)!;
}

export const REFERENCES: Pick<Drawing<StackedFrame, StackedChartLayout, Segment>, 'placeOf' | 'statistic'> = {
  placeOf(placed, side, value) {
    if (side !== namesSide(placed.frame)) return undefined;
    if (!(value instanceof BandEnd)) return positionOf(placed, value);
    return (value.side < 0 ? Math.min : Math.max)(...value.pair.map((end) => positionOf(placed, end))) + value.side / 2;
  },
  statistic({ frame, from, to, t }, side, asked) {
    if (side === namesSide(frame)) refuse(`references along ${side}`, "at the bars' names", asked);
    // It glides between the ends of the stage, where bars that come or go would make it jump.
    const [start, end] = [from, to].map((layout) => statisticOf(lengthsOf(layout.frame), asked));
    return Number.isNaN(start + end) ? (t < 0.5 ? start : end) : lerp(start, end, t);
  },
};
