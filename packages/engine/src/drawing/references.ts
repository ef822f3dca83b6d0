import { axisNumber, type Asked, type AxisValue, type PixelScales, type Statistic } from '@aquanim/core/axis';
import { equal, refuse } from '@aquanim/core/input';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { BACKGROUND, TEXT } from '@aquanim/core/paint';
import { clamp01, lerp } from '@aquanim/core/transition';
import { fitText } from '../text/fit-text';
import type { Drawing, Layout, PlacedFrame } from './drawing';
import { Glide } from './glide';

/** Where a reference is: at a value, a date or a category, or at a statistic of the data. */
export type ReferenceValue = Statistic | number | Date | (AxisValue & {});

/** A line across the plot or, between a pair of values, a band. It has an `x` or a `y`. */
export interface Reference {
  /** In the units of the x axis. */
  x?: ReferenceValue | readonly [ReferenceValue, ReferenceValue];
  /** In the units of the y axis. */
  y?: ReferenceValue | readonly [ReferenceValue, ReferenceValue];
  /** Written beside it. A function gets its current value, or the first of a pair. On an axis of names, that is the name. */
  label?: string | ((value: number) => string);
  /** Any CSS colour. Left out, the text's. */
  color?: string;
}

const SIZE = 11;
const ROW = 14;

/** Checks the `i`th reference, and gives its axis and its one or two values. `isPlace` knows those that name a place. */
export function readReference(
  reference: Reference,
  i: number,
  zone?: string,
  statistic?: (side: 'x' | 'y', asked: Asked) => number,
  isPlace?: (side: 'x' | 'y', value: unknown) => boolean,
): [side: 'x' | 'y', values: number[]] {
  const name = `references[${i}]`;
  if ((reference?.x == null) === (reference?.y == null)) refuse(name, 'an object with either x or y', reference);
  const side = reference.x != null ? 'x' : 'y';
  const values = [reference[side]].flat().map((value): number => {
    const asked = value === 'mean' ? value : value === 'median' ? 0.5 : (value as { quantile?: number })?.quantile;
    if (asked === undefined) {
      if (typeof value === 'number' || isPlace?.(side, value)) return value as number;
      const number = axisNumber(value, zone);
      if (!Number.isNaN(number)) return number;
    } else if (statistic && (asked === 'mean' || (asked >= 0 && asked <= 1))) return statistic(side, asked);
    return refuse(`${name}.${side}`, statistic ? 'a value, "mean", "median" or { quantile: 0..1 }' : 'a value', value);
  });
  return [side, values];
}

const glides = /* @__PURE__ */ new WeakMap<object, Record<string, Glide<[unknown, unknown]>>>();

/** Where a reference is drawn. If what was `asked` changes while the chart moves, it glides from where it was. */
export function carried<T>(
  { glide, moment }: PlacedFrame<unknown, unknown>,
  key: string,
  asked: unknown,
  place: T,
  blend: (from: T, to: T, t: number) => T,
): T {
  if (!glide) return place;
  const own = ((glides.get(glide) ?? glides.set(glide, {}).get(glide)!)[key] ??= new Glide(
    (a, b, t) => [undefined, blend(a[1] as T, b[1] as T, t)],
    (a, b) => equal(a[0], b[0]),
  ));
  return own.follow([asked, place], moment)[1] as T;
}

/** An end that had no place, or has no bound, is at its new one at once. */
const blendEnds = (from: number[], to: number[], t: number): number[] =>
  to.map((end, i) => (Number.isFinite(from[i]) ? lerp(from[i], end, t) : end));

/** The references in one frame: the bands, which go under the data, and the lines and labels, which go over it. */
export function referenceMarks<F, L extends Layout, D>(
  references: readonly Reference[],
  drawing: Drawing<F, L, D>,
  placed: PlacedFrame<F, L>,
  axes: PixelScales,
): [Mark[], Mark[]] {
  const { plot, measure } = placed;
  const [right, bottom] = [plot.x + plot.width, plot.y + plot.height];
  const [under, over, labels]: Mark[][] = [[], [], []];
  const taken: Rect[] = [];
  if (!Array.isArray(references)) refuse('references', 'a list', references);
  references.forEach((reference: Reference, i) => {
    const [side, values] = readReference(
      reference,
      i,
      placed.timeZone,
      drawing.statistic && ((axis, asked) => drawing.statistic!(placed, axis, asked)),
      (axis, value) => drawing.placeOf?.(placed, axis, value) !== undefined,
    );
    const { label, color = TEXT } = reference;
    const isUpright = side === 'x';
    const own = values
      .map((value) => drawing.placeOf?.(placed, side, value) ?? value)
      // Zero lies off the low end of a logarithmic axis.
      .map((value) => axes[side](value < 0 && Number.isNaN(axes[side](value)) ? 0 : value));
    const ends = carried(placed, i + side, reference[side], own, blendEnds);
    const [start, end] = isUpright ? [plot.x, right] : [plot.y, bottom];
    const [low, high] = [Math.max(Math.min(...ends), start), Math.min(Math.max(...ends), end)];
    const opacity = clamp01((high - low + 4.5) / 4);
    if (!opacity) return;
    const mark = { key: `references[${i}]`, role: 'guide' };
    const isBand = ends.length > 1;
    if (isBand) {
      const size = Math.max(high - low, 0);
      const box = isUpright ? { ...plot, x: low, width: size } : { ...plot, y: low, height: size };
      under.push({ ...mark, ...box, type: 'rect', fill: color, opacity: 0.12 });
    }
    // Bars would hide a band, but for its edges.
    const paths = (isBand ? ends.filter((at) => at > start && at < end) : [low]).map((at) =>
      isUpright ? [at, plot.y, at, bottom] : [plot.x, at, right, at],
    );
    const pen = isBand ? { opacity: 0.5 } : { strokeWidth: 1.5, dashed: true, opacity };
    over.push({ ...mark, ...pen, type: 'line', paths, stroke: color });
    if (!label || placed.isSparkline) return;
    const text = fitText(
      typeof label === 'function' ? label(values[0]) : String(label),
      plot.width - 8,
      measure,
      SIZE,
      500,
    );
    const width = measure(text, SIZE, 500) + 8;
    // A label lies inside the plot, and steps down or to the left past those before it.
    const x = !isUpright ? right - width : low + width <= right ? low : Math.max(high - width, plot.x);
    const box = {
      x,
      y: isUpright ? plot.y : isBand || low - ROW < plot.y ? Math.min(low + 2, bottom - ROW) : low - ROW - 1,
      width,
      height: ROW,
    };
    const meets = (other: Rect): boolean =>
      Math.abs(other.y - box.y) < ROW - 0.01 && other.x + 0.01 < box.x + width && box.x + 0.01 < other.x + other.width;
    for (let other; (other = taken.find(meets));) {
      if (isUpright) box.y = other.y + ROW;
      else box.x = other.x - width;
    }
    if (box.x < plot.x || box.y + ROW > bottom + 1) return;
    taken.push(box);
    labels.push({
      ...mark,
      type: 'text',
      text,
      x: box.x + 4,
      y: box.y + ROW / 2,
      size: SIZE,
      weight: 500,
      fill: color,
      halo: BACKGROUND,
      opacity,
    });
  });
  return [under, over.concat(labels)];
}
