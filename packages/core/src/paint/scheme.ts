/** Points in pixels, each with the index of its class. */
export interface ClassPoints {
  /** Pixels across. */
  x: ArrayLike<number>;
  /** Pixels up or down. */
  y: ArrayLike<number>;
  /** Each point's class, counted from 0. Left out, there is one class. */
  group?: ArrayLike<number>;
}

/** A chart's marks, from which a colour method works out which classes touch. Classes are counted from 0. */
export type ClassMarks =
  | {
      /** One set of points for each scatter plot. */
      plots: readonly ClassPoints[];
    }
  | {
      /** One polyline for each class, as `[x0, y0, x1, y1, ...]` in pixels. */
      lines: readonly ArrayLike<number>[];
    }
  | {
      /** The height in pixels of one bar for each class, from left to right. */
      bars: readonly number[];
      /** The pixels from one bar's middle to the next. */
      step: number;
      /** The plot's height in pixels. */
      height: number;
    }
  | {
      /** Lists of classes in which neighbours touch: the segments of each stacked bar, or each order of a race. */
      stacks: readonly (readonly number[])[];
    };

/** What a chart tells a colour scheme. */
export interface SchemeInput {
  /** The classes to colour. */
  names: readonly string[];
  /** The colour behind the chart, as CSS. */
  background: string;
  /** Describes the marks. It costs nothing until it is called. */
  marks(): ClassMarks;
  /** Replaces the variables in a CSS colour by their values, where there is a page to ask. */
  resolve(color: string): string;
}

/** A colour for each class, in the order of their names. */
export interface ClassColors {
  /** For marks that are selected, and for all marks while none is. */
  colors: readonly string[];
  /** For marks outside the selection. Left out, the chart fades them. */
  faint?: readonly string[];
}

/** Chooses colours from the data. Pass one as a chart's `colors`. */
export interface ColorScheme {
  /** Colours the classes of one chart. */
  (input: SchemeInput): ClassColors;
  /** Schemes with the same key give the same colours, so a new one in each render starts no new search. */
  key?: string;
}
