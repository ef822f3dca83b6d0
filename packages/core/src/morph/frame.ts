import type { Span, Spans } from '../axis/scale';
import type { Rect } from '../liquid/rect';
import type { Depiction, MorphAxis } from './representation';
import { valueAt } from './scale';
import type { MorphTable } from './table';

/** A CSS colour, the colour of a table's class, or a blend. Classes get their colours only when they are drawn. */
export type MorphPaint = string | { table: MorphTable; group: number } | readonly [MorphPaint, MorphPaint, number];

/** What many polygons share, so that it is blended once for all of them. */
export interface MorphLook {
  /** The colour. */
  paint: MorphPaint;
  /** The pen's width in pixels. */
  size: number;
  /** 0..1. */
  opacity: number;
  /** 1 in a square plot, and 0 in one that fills its box. */
  square: number;
  /** The direction of the pixel offsets, in radians in the plot's units. NaN where there are no offsets. */
  angle: number;
  /** When the polygon sets off in a staggered morph: 0 for the first class, 1 for the last. */
  turn: number;
  /** How far its points have come from the frame's `points` to its `targets`, 0..1. */
  travelled: number;
}

/** Numbers for each point: x, y, dx and dy. */
export const STRIDE = 4;

/** Every polygon of every row, in flat arrays. */
export interface MorphPolygons {
  /** Each row's first polygon, and then their count. */
  rowStarts: Uint32Array;
  /** Where each polygon starts in `points`, and then where the last one ends. */
  starts: Uint32Array;
  /** The x, y, dx and dy of each point. */
  points: Float64Array;
  /** Each polygon's position in the looks. */
  lookOf: Uint32Array;
}

/** All of a representation but its marks. */
export type MorphBackdrop = Omit<Depiction, 'polygons'>;

/** The line of an axis, which travels with its field from one representation to the next. */
export interface MorphRail {
  /** The label of that field. */
  field: string;
  /** Its points, in the plot's units. */
  path: MorphAxis['path'];
  /** 0..1. */
  opacity: number;
}

/** One picture of a morph. `morphShapes` puts it in pixels. */
export interface MorphFrame extends MorphPolygons {
  /** Always the unit square. */
  view: Rect;
  /** Where `points` are heading. They are blended as they are put in pixels, so a frame copies neither. */
  targets: Float64Array;
  /** The key of each row that is drawn. */
  keys: readonly string[];
  /** The colours, sizes and opacities of the polygons. */
  looks: readonly MorphLook[];
  /** The lines of the axes. */
  rails: readonly MorphRail[];
  /** 1 where they lie in the plot's middle square, and 0 where they fill it. */
  square: number;
  /** The nearer end's axes and guides. */
  backdrop: MorphBackdrop;
  /** The old backdrop fades out before the new one fades in. */
  backdropOpacity: number;
  /** The backdrop's axes in mid-flight. One that both ends have does not fade, and its domain moves with the rows. */
  axes?: readonly (MorphAxis & { opacity: number })[];
  /** The nearer end's table. */
  table: MorphTable;
}

/** A frame's axes as they stand, in mid-flight or at rest. */
export function axesOf({ axes, backdrop, backdropOpacity: opacity }: MorphFrame): NonNullable<MorphFrame['axes']> {
  return axes ?? backdrop.axes?.map((axis) => ({ ...axis, opacity })) ?? [];
}

/** The axes that `xAxis` sets are level or curved. The others are those of `yAxis`. */
export const sideOf = ({ path }: Pick<MorphAxis, 'path'>): 'x' | 'y' =>
  path.length > 2 || path[0][1] === path[1][1] ? 'x' : 'y';

/** What the first level axis and the first upright one would show at the edges of the view. */
export function spansOf(frame: MorphFrame): Spans {
  const [x, y] = [0, 1].map((k): Span | undefined => {
    const axis = axesOf(frame).find(({ path }) => path.every((point) => point[1 - k] === path[0][1 - k]));
    if (!axis) return undefined;
    const [start, end] = [axis.path[0][k], axis.path.at(-1)![k]];
    const [low, high] = [0, 1].map((edge) => valueAt(axis, (edge - start) / (end - start)));
    return { low, high, isLog: axis.isLog };
  });
  return { x, y };
}

/** A list with room for `length` numbers: itself, or a longer copy. */
function roomy<List extends Uint32Array | Float64Array>(list: List, length: number): List {
  if (length <= list.length) return list;
  const longer = new (list.constructor as new (length: number) => List)(2 * length);
  longer.set(list);
  return longer;
}

/** Gathers polygons row by row. */
export class PolygonList {
  #rowStarts: Uint32Array;
  #starts: Uint32Array;
  #points: Float64Array;
  #lookOf: Uint32Array;
  #rows = 0;
  #count = 0;

  constructor(mostRows: number) {
    this.#rowStarts = new Uint32Array(mostRows + 1);
    this.#starts = new Uint32Array(mostRows + 1);
    this.#points = new Float64Array(STRIDE * mostRows);
    this.#lookOf = new Uint32Array(mostRows);
  }

  /** Adds the first `length` of some numbers as a polygon. */
  add(points: ArrayLike<number>, length: number, look: number): void {
    const p = this.#count++;
    const start = this.#starts[p];
    if (start + length > this.#points.length) this.#points = roomy(this.#points, start + length);
    if (p === this.#lookOf.length) {
      this.#lookOf = roomy(this.#lookOf, p + 1);
      this.#starts = roomy(this.#starts, this.#lookOf.length + 1);
    }
    for (let i = 0; i < length; i++) this.#points[start + i] = points[i];
    this.#starts[p + 1] = start + length;
    this.#lookOf[p] = look;
  }

  endRow(): void {
    this.#rowStarts[++this.#rows] = this.#count;
  }

  pack(): MorphPolygons {
    return {
      rowStarts: this.#rowStarts.slice(0, this.#rows + 1),
      starts: this.#starts.slice(0, this.#count + 1),
      points: this.#points.slice(0, this.#starts[this.#count]),
      lookOf: this.#lookOf.slice(0, this.#count),
    };
  }
}
