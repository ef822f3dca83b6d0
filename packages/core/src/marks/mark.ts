import type { Rect } from '../liquid/rect';

/** Points as `[x0, y0, x1, y1, ...]`. */
export type Points = ArrayLike<number>;

/** What every mark has. */
interface MarkBase {
  /** Unique among its siblings, and the same from frame to frame. */
  key: string;
  /**
   * The mark's part in the chart: `liquid`, `bar`, `mark`, `label`, `value`, `axis`, `grid`, `title`, `legend`,
   * `guide`... In SVG a `liquid`, `bar`, `mark` or `line` carries its key as `data-liquid`, `data-bar` and so on.
   */
  role?: string;
  /** What the mark stands for. */
  datum?: unknown;
  /** 0..1, and 1 by default. */
  opacity?: number;
}

/** A mark's outline. */
interface Stroked {
  /** A CSS colour. Left out, there is no outline. */
  stroke?: string;
  /** 1 by default. */
  strokeWidth?: number;
  /** Breaks the stroke into dashes. */
  dashed?: boolean;
  /** Rounds the stroke's ends and corners. */
  round?: boolean;
}

/** A rectangle, painted only by the `fill` and `stroke` that it is given. */
export interface RectMark extends MarkBase, Stroked, Rect {
  /** The kind of mark. */
  type: 'rect';
  /** A CSS colour. Left out, the mark is hollow. */
  fill?: string;
  /** Of the corners, in pixels. */
  radius?: number;
}

/** Closed polygons, filled together by the non-zero rule. */
export interface ShapeMark extends MarkBase, Stroked {
  /** The kind of mark. */
  type: 'shape';
  /** One list of points for each. */
  paths: readonly Points[];
  /** A CSS colour. Left out, the mark is hollow. */
  fill?: string;
}

/** Open polylines. */
export interface LineMark extends MarkBase, Stroked {
  /** The kind of mark. */
  type: 'line';
  /** One list of points for each. */
  paths: readonly Points[];
  /** A CSS colour. */
  stroke: string;
  /** Lets a canvas stroke each path by itself, which for thousands of crossing lines takes half the time. */
  apart?: boolean;
}

/** One line of text. `y` is its vertical middle. */
export interface TextMark extends MarkBase {
  /** The kind of mark. */
  type: 'text';
  /** Plain text, never markup. */
  text: string;
  /** Where the `anchor` is. */
  x: number;
  /** The middle of the line. */
  y: number;
  /** The font size, in pixels. */
  size: number;
  /** A CSS colour. */
  fill: string;
  /** 400 by default. */
  weight?: number;
  /** `start` by default. */
  anchor?: 'start' | 'middle' | 'end';
  /** Degrees clockwise about (x, y). */
  angle?: number;
  /** The colour of an outline behind the letters, which keeps them readable over other marks. */
  halo?: string;
  /** Gives all digits one width, for numbers that count. */
  tabular?: boolean;
}

/** A picture, scaled to fit inside its rectangle. */
export interface ImageMark extends MarkBase, Rect {
  /** The kind of mark. */
  type: 'image';
  /** The picture's URL. */
  href: string;
  /** The same picture as a canvas, which the canvas painters draw at once, with no need to read `href`. */
  drawn?(): { width: number; height: number } | undefined;
}

/** Marks that are clipped or faded together. */
export interface GroupMark extends MarkBase {
  /** The kind of mark. */
  type: 'group';
  /** Painted in order. */
  marks: readonly Mark[];
  /** A rectangle outside which nothing shows. */
  clip?: Rect;
  /** A polygon outside which nothing shows. A group has a `clip` or a `mask`, never both. */
  mask?: Points;
}

/** What every frame is reduced to before it is painted: pixels, with y downwards, and colours as CSS. */
export type Mark = RectMark | ShapeMark | LineMark | TextMark | ImageMark | GroupMark;

/** From a text's middle down to its baseline, in ems. */
export const BASELINE_SHIFT = 0.35;
/** The dash and the gap of a dashed line, in pixels. */
export const DASH: readonly number[] = [4, 3];
/** The width of a text's halo, in pixels. */
export const HALO_WIDTH = 3;
