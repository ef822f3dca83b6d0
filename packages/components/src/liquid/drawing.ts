import type { NumberFormats } from '@aquanim/core/format';
import { areaOf, boundsOf, type Frame, type Liquid } from '@aquanim/core/liquid';
import { colorOf, seriesColor } from '@aquanim/core/paint';
import type { Transition } from '@aquanim/core/transition';
import { byPlace, listed, type Drawing } from '@aquanim/engine/drawing';
import { axesMarks, boxOf, frameMarks, layoutAxes, type AxesLayout } from '@aquanim/engine/marks';
import type { LiquidChartProps } from './props';

const PADDING = 10;

export function liquidDrawing(
  transition: Transition<Frame>,
  { colors, axes = true }: LiquidChartProps,
  areaWord: string,
  formats: NumberFormats,
): Drawing<Frame, AxesLayout, Liquid> {
  // A colour belongs to a key, in order of first appearance, however a frame happens to list its liquids.
  let keys: string[] | undefined;
  const fillOf = (liquid: Liquid): string => {
    const { key, fill } = liquid;
    const middles = () => transition.stages.map(({ start, end }) => (start + end) / 2);
    keys ??= [...new Set([0, ...middles(), 1].flatMap((at) => transition.at(at).liquids.map((liquid) => liquid.key)))];
    const place = Math.max(keys.indexOf(key), 0);
    return (
      fill ?? (typeof colors === 'function' ? (colors(liquid) ?? seriesColor(place)) : colorOf(colors, key, place))
    );
  };
  return {
    layout({ view: { x, y, width, height } }, room) {
      const plans = { x: { low: x, high: x + width, grid: true }, y: { low: y, high: y + height } };
      return layoutAxes(axes ? plans : {}, room, PADDING);
    },
    marks: (placed) => [...axesMarks(placed), ...frameMarks(placed.frame, placed, fillOf)],
    targets: listed(
      (placed) =>
        placed.frame.liquids
          .filter((liquid) => areaOf(liquid.rects) > 0)
          .map((liquid) => ({ key: liquid.key, datum: liquid, box: boxOf(boundsOf(liquid.rects), placed) })),
      byPlace,
    ),
    describe: (liquid) => ({
      title: liquid.key,
      color: fillOf(liquid),
      rows: [[areaWord, formats.number(areaOf(liquid.rects))]],
    }),
  };
}
