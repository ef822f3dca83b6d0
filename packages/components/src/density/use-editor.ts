import { edited, queryOf, WHOLE, type FullFrame, type QueryShape, type Sides } from '@aquanim/core/density';
import { contains } from '@aquanim/core/liquid';
import type { ChartContext } from '@aquanim/engine/chart';
import type { Drawing, PlacedFrame } from '@aquanim/engine/drawing';
import type { DensityFrames } from '@aquanim/hooks/density';
import { useEffect, useRef, useState } from 'react';
import type { Words } from './describe';
import type { DensityLayout } from './layout';
import type { DensityDatum } from './props';
import { gripAt, REMOVE } from './query-marks';

type Placed = PlacedFrame<FullFrame, DensityLayout>;
type Context = ChartContext<FullFrame, DensityLayout, DensityDatum>;
export type Tool = 'timebox' | 'slope';

export interface Editor extends Pick<Drawing<FullFrame, DensityLayout, DensityDatum>, 'drag' | 'press' | 'key'> {
  /** What a drag on the bare plot draws. */
  tool: Tool;
  setTool(tool: Tool): void;
  /** The query that has the keys. */
  chosen?: number;
}

const CURSORS: Record<Sides, string> = {
  x: 'pointer',
  l: 'ew',
  r: 'ew',
  t: 'ns',
  b: 'ns',
  lt: 'nwse',
  rb: 'nwse',
  rt: 'nesw',
  lb: 'nesw',
};
const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
/** A key moves a query by this share of the plot. */
const KEY_STEP = 0.02;

/** Moves sides by pixels, to the roundest numbers that are still within a pixel. */
function nudged(
  shape: QueryShape,
  sides: Sides,
  dx: number,
  dy: number,
  { plot, frame: { view } }: Placed,
): QueryShape {
  const units = [view.width / plot.width, view.height / plot.height];
  const grain = units.map((unit) => 10 ** Math.floor(Math.log10(2 * unit)));
  return edited(shape, sides, dx * units[0], dy * units[1], view, grain);
}

/** A new query from a point in pixels, over `dx` to the right and `dy` up. A wedge opens about that direction. */
function drawnFrom(tool: Tool, x: number, y: number, dx: number, dy: number, placed: Placed): QueryShape {
  const { plot, frame } = placed;
  if (tool === 'slope' && dx < 0) return drawnFrom(tool, x + dx, y - dy, -dx, -dy, placed);
  const origin = { start: frame.view.x, end: frame.view.x, low: frame.view.y, high: frame.view.y };
  const point = nudged(origin, WHOLE, x - plot.x, plot.y + plot.height - y, placed);
  if (tool === 'timebox') return nudged(point, 'rt', dx, dy, placed);
  const spread = 6 + Math.hypot(dx, dy) / 4;
  const line = nudged({ ...point, low: 0, high: 0, at: point.low }, 'rtb', dx, dy - spread, placed);
  return nudged(line, 't', 0, 2 * spread, placed);
}

const gripUnder = ({ placed, cursor }: Context['mounted']): ReturnType<typeof gripAt> =>
  placed && cursor.pointer && gripAt(placed, cursor.pointer);

/** Draws, moves, resizes and removes queries, by pointer and by keys. */
export function useEditor<Row>(
  { state, queries, setQueries }: DensityFrames<Row>,
  { mounted }: Context,
  words: Words,
  isEditable: boolean,
): Editor | undefined {
  const [tool, setTool] = useState<Tool>('timebox');
  const [picked, choose] = useState<number>();
  const held = useRef<{ start: object; index: number; sides?: Sides; shape?: QueryShape }>(undefined);
  const { shapes } = state;
  const chosen = picked! < shapes.length ? picked : undefined;

  useEffect(() => {
    const { picture, cursor } = mounted;
    if (!isEditable || !picture) return;
    const leave = (): void => choose(undefined);
    // A finger on a query edits it, and does not scroll the page.
    const touch = (event: Event): void => {
      if (!gripUnder(mounted)) return;
      event.preventDefault();
      picture.focus({ preventScroll: true });
      cursor.grab();
    };
    picture.addEventListener('blur', leave);
    picture.addEventListener('touchstart', touch, { passive: false });
    const stop = mounted.subscribe(() => {
      const [{ placed }, { pointer }] = [mounted, cursor];
      if (!pointer || !placed) return;
      const { sides } = held.current ?? gripUnder(mounted) ?? {};
      const name = sides ? (CURSORS[sides] ?? 'move') : contains(placed.plot, pointer.x, pointer.y) ? 'crosshair' : '';
      picture.style.cursor = name.replace(/^(ew|n\w+)/, '$1-resize');
    });
    return () => {
      stop();
      picture.removeEventListener('blur', leave);
      picture.removeEventListener('touchstart', touch);
      picture.style.cursor = '';
    };
  }, [mounted, isEditable]);

  const put = (index: number, shape: QueryShape): void => {
    setQueries(Object.assign([...queries], { [index]: queryOf(shape, state.bundle.logs) }), true);
    choose(index);
  };
  const remove = (index: number): void => {
    setQueries(queries.filter((_, i) => i !== index));
    choose(undefined);
  };
  // It follows the summary, which the chart says when its matches change.
  const said = chosen === undefined || held.current ? '' : `${words.query(shapes[chosen])}. ${words.summary()}`;
  useEffect(() => void (said && mounted.cursor.announce(said)), [mounted, said]);

  if (!isEditable) return undefined;
  return {
    tool,
    setTool,
    chosen,
    drag(placed, start, now, isDone) {
      if (held.current?.start !== start) {
        const { index = shapes.length, sides } = gripAt(placed, start) ?? {};
        if (sides === REMOVE || !(sides || contains(placed.plot, start.x, start.y))) return;
        held.current = { start, index, sides, shape: shapes[index] };
      }
      const { index, sides, shape } = held.current;
      const [dx, dy] = [now.x - start.x, start.y - now.y];
      if (isDone) held.current = undefined;
      if (index <= shapes.length)
        put(index, shape ? nudged(shape, sides!, dx, dy, placed) : drawnFrom(tool, start.x, start.y, dx, dy, placed));
    },
    press() {
      const grip = gripUnder(mounted);
      if (grip?.sides === REMOVE) remove(grip.index);
      else choose(grip?.index);
    },
    key({ key, shiftKey }) {
      const { placed, cursor } = mounted;
      if (!placed) return false;
      const { x, y, width, height } = placed.plot;
      const letter = key.toLowerCase();
      const arrow = ARROWS[key];
      if (letter === 'b' || letter === 's') {
        // It starts at the sample that the reader is on, or else in the middle.
        const at = cursor.target?.box ?? { x: x + width * 0.45 - 4, y: y + height / 2 - 4 };
        const [left, up] = [Math.min(at.x + 4, x + width * 0.9), letter === 'b' ? height / 8 : 0];
        const top = Math.max(at.y + 4 - up, y);
        put(shapes.length, drawnFrom(up ? 'timebox' : 'slope', left, top, width / 10, -2 * up, placed));
        cursor.leave();
      } else if (letter === 'q' && shapes.length) {
        choose(((chosen ?? -1) + 1) % shapes.length);
        cursor.leave();
      } else if (chosen === undefined) return false;
      else if (arrow) {
        const [dx, dy] = [arrow[0] * width * KEY_STEP, arrow[1] * height * KEY_STEP];
        put(chosen, nudged(shapes[chosen], shiftKey ? 'rt' : WHOLE, dx, dy, placed));
      } else if (key === 'PageUp' || key === 'PageDown')
        put(chosen, nudged(shapes[chosen], 'b', 0, (key === 'PageUp' ? 1 : -1) * height * KEY_STEP, placed));
      else if (key === 'Delete' || key === 'Backspace') remove(chosen);
      else if (key === 'Escape' || key === 'Enter') choose(undefined);
      else return false;
      return true;
    },
  };
}
