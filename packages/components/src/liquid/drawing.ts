import type { NumberFormats } from '@aquanim/core/format';
import { areaOf, boundsOf, type Frame, type Liquid } from '@aquanim/core/liquid';
import { colorOf, type Colors } from '@aquanim/core/paint';
import type { Transition } from '@aquanim/core/transition';
import { byPlace, listed, type Drawing, type Layout, type Room } from '@aquanim/engine/drawing';
import {
  AXIS_ROW,
  axisMarks,
  boxOf,
  frameMarks,
  layoutTicks,
  TICK_GAP,
  widest,
  type Tick,
} from '@aquanim/engine/marks';

export interface LiquidLayout extends Layout {
  xTicks: Tick[];
  yTicks: Tick[];
}

const PADDING = 10;

function layoutWithAxes({ view }: Frame, room: Room): LiquidLayout {
  const { bounds } = room;
  const height = bounds.height - PADDING - AXIS_ROW - 2;
  const yTicks = layoutTicks({ side: 'left', low: view.y, high: view.y + view.height, length: height }, room);
  const left = widest(yTicks) + TICK_GAP + 2;
  const width = bounds.width - left - PADDING;
  const xTicks = layoutTicks({ side: 'bottom', low: view.x, high: view.x + view.width, length: width }, room);
  return { xTicks, yTicks, plot: { x: bounds.x + left, y: bounds.y + PADDING, width, height } };
}

function bareLayout(_: Frame, { bounds: { x, y, width, height } }: Room): LiquidLayout {
  const plot = { x: x + PADDING, y: y + PADDING, width: width - 2 * PADDING, height: height - 2 * PADDING };
  return { xTicks: [], yTicks: [], plot };
}

export function liquidDrawing(
  transition: Transition<Frame>,
  { colors, axes = true }: { colors?: Colors; axes?: boolean },
  areaWord: string,
  formats: NumberFormats,
): Drawing<Frame, LiquidLayout, Liquid> {
  // A colour belongs to a key, in order of first appearance, however a frame happens to list its liquids.
  let keys: string[] | undefined;
  const fillOf = ({ key, fill }: Liquid): string => {
    const middles = () => transition.stages.map(({ start, end }) => (start + end) / 2);
    keys ??= [...new Set([0, ...middles(), 1].flatMap((at) => transition.at(at).liquids.map((liquid) => liquid.key)))];
    return fill ?? colorOf(colors, key, Math.max(keys.indexOf(key), 0));
  };
  return {
    layout: axes ? layoutWithAxes : bareLayout,
    marks: (placed) => [
      ...axisMarks(
        { side: 'left', from: placed.from.yTicks, to: placed.to.yTicks, scale: placed.y, grid: true },
        placed,
      ),
      ...axisMarks(
        { side: 'bottom', from: placed.from.xTicks, to: placed.to.xTicks, scale: placed.x, grid: true },
        placed,
      ),
      ...frameMarks(placed.frame, placed, fillOf),
    ],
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
