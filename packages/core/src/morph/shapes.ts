import type { Rect } from '../liquid/rect';
import { classColors } from '../paint/class-colors';
import { colorOf, type Colors } from '../paint/colors';
import type { ClassColors, ColorScheme } from '../paint/scheme';
import { mix } from '../paint/theme';
import { lerp } from '../transition/transition';
import { STRIDE, type MorphFrame, type MorphPaint } from './frame';
import { plotsOf, type MorphTable } from './table';

/** A polygon in pixels. Fill it, and stroke it `size` wide with round caps and joins. */
export interface MorphShape {
  /** Its row's name, or else its index in the data. */
  key: string;
  /** `[x0, y0, x1, y1, ...]`, with y downwards. A dot is a very short line. */
  points: number[];
  /** A CSS colour. */
  color: string;
  /** The stroke's width. */
  size: number;
  /** 0..1. */
  opacity: number;
}

/** Colour schemes see each scatter plot at this size, so that resizing a chart never changes its colours. */
const SCHEME_PIXELS = 400;
/** Browsers draw nothing for a line with no length. */
const DOT_LENGTH = 0.02;
/** Chromium's time to parse nested `color-mix()` grows exponentially with the depth. */
const MOST_MIXED = 4;

/** The part of `box` that the unit square maps onto: all of it, its middle square, or between the two. */
export function squared(box: Rect, square: number): Rect {
  const side = Math.min(box.width, box.height);
  const [width, height] = [lerp(box.width, side, square), lerp(box.height, side, square)];
  return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
}

/** Writes a polygon's pixels into a list, from `at` on, and returns where they end. */
function writer({ looks, lookOf, starts, points, targets }: MorphFrame, box: Rect) {
  const views = looks.map(({ square, angle, travelled }) => {
    const { x, y, width, height } = squared(box, square);
    const turn = angle ? Math.atan2(Math.sin(angle) * height, Math.cos(angle) * width) : 0;
    return { left: x, bottom: y + height, width, height, cos: Math.cos(turn), sin: Math.sin(turn), t: travelled };
  });
  return (polygon: number, pixels: number[] | Float32Array, at: number): number => {
    const { left, bottom, width, height, cos, sin, t } = views[lookOf[polygon]];
    for (let i = starts[polygon]; i < starts[polygon + 1]; i += STRIDE) {
      const dx = points[i + 2] + t * (targets[i + 2] - points[i + 2]);
      const dy = points[i + 3] + t * (targets[i + 3] - points[i + 3]);
      pixels[at++] = left + (points[i] + t * (targets[i] - points[i])) * width + dx * cos - dy * sin;
      pixels[at++] = bottom - (points[i + 1] + t * (targets[i + 1] - points[i + 1])) * height - dx * sin - dy * cos;
    }
    return at;
  };
}

/** Gives any polygon of a frame in pixels. */
export function projector(frame: MorphFrame, box: Rect): (polygon: number) => number[] {
  const write = writer(frame, box);
  return (polygon) => {
    // Nearly every polygon is a dot or a line, for which a literal is the quickest array to make.
    const pixels = [0.5, 0.5, 0.5, 0.5];
    const length = write(polygon, pixels, 0);
    if (length === 2 || Math.abs(pixels[2] - pixels[0]) + Math.abs(pixels[3] - pixels[1]) < DOT_LENGTH) {
      pixels[2] = pixels[0] + DOT_LENGTH;
      pixels[3] = pixels[1];
    }
    return pixels;
  };
}

/** All of a frame's polygons in pixels, in their own order or in `order`, and where each starts among them. */
export function projectAll(
  frame: MorphFrame,
  box: Rect,
  order?: Uint32Array,
): { points: Float32Array; starts: Uint32Array } {
  const write = writer(frame, box);
  const { length } = frame.lookOf;
  const [points, starts] = [new Float32Array(frame.points.length / 2), new Uint32Array(length + 1)];
  for (let i = 0; i < length; i++) starts[i + 1] = write(order ? order[i] : i, points, starts[i]);
  return { points, starts };
}

/** The colours of any table's classes, each worked out once. A scheme chooses on `basis`, if that has them all. */
export function palettes(
  colors: Colors | ColorScheme | undefined,
  resolve?: (color: string) => string,
  basis?: MorphTable,
): (table: MorphTable) => ClassColors {
  const known = new WeakMap<MorphTable, ClassColors>();
  const namesOf = ({ classes }: MorphTable) => (classes.length > 0 ? classes : ['']);
  function paletteOf(table: MorphTable): ClassColors {
    const names = namesOf(table);
    if (typeof colors !== 'function')
      return { colors: names.map((name, i) => colorOf(colors, name, table.colorPlaces?.[i] ?? i)) };
    const source = basis && names.every((name) => basis.classes.includes(name)) ? basis : table;
    const all = namesOf(source);
    const chosen = classColors(colors, source, all, () => ({ plots: plotsOf(source, SCHEME_PIXELS) }), resolve);
    const own = (list: readonly string[]) => names.map((name) => list[all.indexOf(name)]);
    return { colors: own(chosen.colors), faint: chosen.faint && own(chosen.faint) };
  }
  return (table) => known.get(table) ?? known.set(table, paletteOf(table)).get(table)!;
}

/** A paint as CSS. A blend of blends keeps only its strongest colours. */
export function cssOf(paint: MorphPaint, listOf: (table: MorphTable) => readonly string[]): string {
  const shares = new Map<string, number>();
  const add = (part: MorphPaint, share: number): void => {
    if (typeof part !== 'string' && !('table' in part)) {
      add(part[0], share * (1 - part[2]));
      return add(part[1], share * part[2]);
    }
    const color = typeof part === 'string' ? part : listOf(part.table)[part.group];
    shares.set(color, (shares.get(color) ?? 0) + share);
  };
  add(paint, 1);
  const strongest = [...shares].sort((a, b) => b[1] - a[1]).slice(0, MOST_MIXED);
  return strongest.reduce(([a, sum], [b, share]) => [mix(a, b, share / (sum + share)), sum + share])[0];
}

/** A frame's polygons in a box of pixels. `colors` colours the classes. */
export function morphShapes(frame: MorphFrame, box: Rect, colors?: Colors | ColorScheme): MorphShape[] {
  const { keys, rowStarts, looks, lookOf } = frame;
  const [pixelsOf, paletteOf] = [projector(frame, box), palettes(colors)];
  const fills = looks.map(({ paint }) => cssOf(paint, (table) => paletteOf(table).colors));
  const shapes: MorphShape[] = [];
  keys.forEach((key, row) => {
    for (let p = rowStarts[row]; p < rowStarts[row + 1]; p++) {
      const { size, opacity } = looks[lookOf[p]];
      shapes.push({ key, points: pixelsOf(p), color: fills[lookOf[p]], size, opacity });
    }
  });
  return shapes;
}
