import { mix, unmix, type ColorScheme } from '@aquanim/core/paint';
import { seriesColors, type StackedFrame } from '@aquanim/core/stacked';
import type { Drawing } from '@aquanim/engine/drawing';
import type { Dealt } from '@aquanim/hooks/stacked';
import type { Segment, StackedChartLayout } from './layout';

type StackedDrawing = Drawing<StackedFrame, StackedChartLayout, Segment>;

/**
 * The hook sees no page, so a scheme gives it colours for a white one. This swaps them, in blends too, for those that
 * the scheme gives for the real page. `swaps` outlives a render, since a frame may still hold an earlier state's.
 */
export function onPage(
  drawing: StackedDrawing,
  scheme: ColorScheme,
  { names, table }: Dealt,
  swaps: Map<string, string>,
): StackedDrawing {
  const swap = (name: string, fill: string): string => {
    const own = swaps.get(name + fill);
    const parts = own ? undefined : unmix(fill);
    return parts ? mix(swap(name, parts[0]), swap(name, parts[1]), parts[2]) : (own ?? fill);
  };
  return {
    ...drawing,
    layout(frame, room) {
      // With no baseline and with each of two, every series is seen in both its strong and its faint colour.
      for (const baseline of [null, ...names.slice(0, 2)]) {
        const [white, real] = [undefined, room.resolve].map((resolve) =>
          seriesColors({ ...table, baseline, colors: scheme }, resolve, names),
        );
        names.forEach((name, i) => swaps.set(name + white[i], real[i]));
      }
      const layout = drawing.layout(frame, room);
      // A hidden series is in no frame, so its hollow swatch is swapped here.
      const marks = layout.legend.marks.map((mark) =>
        mark.type === 'rect' && mark.stroke ? { ...mark, stroke: swap(mark.key, mark.stroke) } : mark,
      );
      return { ...layout, legend: { ...layout.legend, marks } };
    },
    marks(placed) {
      const series = placed.frame.series.map((each) => ({ ...each, fill: swap(each.name, each.fill) }));
      const fills = new Map(series.map(({ name, fill }) => [name, fill]));
      const liquids = placed.frame.liquids.map((liquid) => ({
        ...liquid,
        fill: fills.get(liquid.datum.series) ?? liquid.fill,
      }));
      return drawing.marks({ ...placed, frame: { ...placed.frame, series, liquids } });
    },
    describe(datum, key) {
      const tip = drawing.describe!(datum, key);
      return { ...tip, color: tip.color && swap(datum.series, tip.color) };
    },
  };
}
