import type { FieldScale } from './scale';
import type { MorphTable } from './table';

/**
 * A place in the plot, with x and y in 0..1 and y upwards. `dx` and `dy` add pixels, rightwards and upwards, so that
 * a glyph keeps its shape and size in a plot of any size.
 */
export type MorphPoint = readonly [x: number, y: number, dx?: number, dy?: number];

/** One part of a row's picture. One point makes a dot, two a line, and more a filled shape, which may be concave. */
export interface MorphPolygon {
  /** The corners, in order. */
  points: readonly MorphPoint[];
  /** The width in pixels of a round pen along the outline: a dot's diameter, a line's width. 6, 1 or 0 by default. */
  size?: number;
  /** Any CSS colour. Left out, that of the row's class. */
  color?: string;
  /** 0..1. 0.8 by default. */
  opacity?: number;
  /** Turns the points' pixel offsets to lie along this rise over run, in the plot's units. */
  slope?: number;
}

/** An axis. Its labels lie below a level axis, and else to the left of its direction. Those that would collide go. */
export interface MorphAxis extends FieldScale {
  /** Two points, or more for a curve, evenly spaced from the start of the domain to its end. */
  path: readonly (readonly [x: number, y: number])[];
  /** Axes of the same field move into each other's places. Left out, the label. */
  field?: string;
  /** The values to label. Left out, round numbers that suit the axis's length. */
  ticks?: readonly number[];
  /** What a reference takes its mean or quantile of. Left out, the values of the axis's field. */
  values?: Float64Array;
  /** Draws a grid line from each tick, this far across and up the plot. */
  grid?: readonly [x: number, y: number];
}

/** How a representation shows one table. */
export interface Depiction<Row = unknown> {
  /** What it is called, for screen readers. */
  name: string;
  /** A row's polygons. `places` says where its fields lie along their axes, 0..1; `position` is its row of the table. */
  polygons(places: readonly number[], row: Row, position: number): readonly MorphPolygon[];
  /** The axes. */
  axes?: readonly MorphAxis[];
  /** Faint lines behind the marks. */
  guides?: readonly MorphAxis['path'][];
  /** Keeps the plot square, so that circles stay round. */
  square?: boolean;
  /** Small print below the chart. */
  note?: string;
}

/** A way to show rows. Any two morph into each other with no further code. */
export type Representation<Row = unknown> = (table: MorphTable) => Depiction<Row>;

/** The built-in representations. */
export type RepresentationName = 'scatter' | 'parallel' | 'column' | 'bullseye';

/** The words of the built-in representations. */
export interface RepresentationStrings extends Record<RepresentationName, string> {
  /** Comes before the field that a bullseye's sector shows around the circle. */
  angle: string;
  /** Comes before the field that it shows outwards. */
  radius: string;
  /** Titles a comparative column's upright axis when there are only two fields. */
  mean: string;
  /** The unit of the difference between two dates, in that column's other title. */
  days?: string;
}
