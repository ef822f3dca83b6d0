import { lerp } from '@aquanim/core/transition';

/** The numbers of one property at one time. Empty while the property is absent. */
export type Values = readonly number[];

/** How closely the file must follow one property of a mark. */
export interface Gauge {
  /** How far any of its numbers may stray, in their own units. */
  tolerance: number;
  /** The decimals that are written, unless the area needs more. */
  digits: number;
  /** Whether it is in pixels. Only such properties call for samples between frames. */
  isGeometry?: boolean;
  /** The square pixels that the numbers enclose, where they do. */
  area?(values: Values): number;
}

/** Of the 0.5% that is promised, this much goes to the curves. The rest is for rounding and the gaps between samples. */
const AREA_SHARE = 0.003;
/** In square pixels. No share of a speck can be seen. */
const LEAST_AREA = 0.1;

function polygonArea(points: Values): number {
  let twice = 0;
  for (let i = 0, j = points.length - 2; i < points.length; j = i, i += 2) {
    twice += points[j] * points[i + 1] - points[i] * points[j + 1];
  }
  return Math.abs(twice) / 2;
}

export const LENGTH: Gauge = { tolerance: 0.1, digits: 3, isGeometry: true };
/** A shift moves the whole of a long edge, and players round an edge to a quarter of a pixel, which magnifies it. */
export const CENTRE: Gauge = { ...LENGTH, tolerance: 0.02 };
export const SIZE: Gauge = { ...LENGTH, area: ([width = 0, height = 0]) => width * height };
export const LINE: Gauge = { tolerance: 0.25, digits: 1, isGeometry: true };
export const POLYGON: Gauge = { ...LINE, digits: 2, area: polygonArea };
export const DEGREES: Gauge = { tolerance: 0.2, digits: 1 };
export const PERCENT: Gauge = { tolerance: 1, digits: 1 };
export const COLOR: Gauge = { tolerance: 0.008, digits: 3 };

/** A clip is judged by how much it reveals of `extent`, which may be a sliver of the clip itself. */
export function clipOver(extent: Values): Gauge {
  if (!extent.every(Number.isFinite)) return LENGTH;
  const inside = (value: number, i: number) => Math.min(Math.max(value, extent[i % 2]), extent[2 + (i % 2)]);
  return { ...LENGTH, area: (corners) => polygonArea(corners.map(inside)) };
}

export const round = (value: number, digits: number): number => Math.round(value * 10 ** digits) / 10 ** digits || 0;

export const blend = (from: Values, to: Values, t: number): Values => from.map((value, i) => lerp(value, to[i], t));

/** The most by which two lists of one length differ. */
export function distance(a: Values, b: Values): number {
  let most = 0;
  for (let i = 0; i < a.length; i++) most = Math.max(most, Math.abs(a[i] - b[i]));
  return most;
}

/** Whether `shown` has the area of `truth`, using no more than `share` of the allowance. */
export function keepsArea({ area }: Gauge, shown: Values, truth: Values, share = 1): boolean {
  if (!area) return true;
  const amount = area(truth);
  return Math.abs(area(shown) - amount) <= share * Math.max(AREA_SHARE * amount, LEAST_AREA);
}

/** The numbers as they are written. A sliver needs more decimals than a block to keep its area. */
export function rounded(gauge: Gauge, values: Values): Values {
  for (let digits = gauge.digits; ; digits++) {
    const short = values.map((value) => round(value, digits));
    if (digits > 5 || keepsArea(gauge, short, values, 0.15)) return short;
  }
}

/** The least x and y of some points, then the greatest. */
export function extentOf(points: ArrayLike<number>): Values {
  const extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < points.length; i++) {
    extent[i % 2] = Math.min(extent[i % 2], points[i]);
    extent[2 + (i % 2)] = Math.max(extent[2 + (i % 2)], points[i]);
  }
  return extent;
}
