/** A chart's animation as plain data, after Canis (Ge et al., 2020). All times are in milliseconds. */
export interface Storyboard {
  /** The version of this format. */
  version: 1;
  /** What moves, in order. Marks that no unit selects are there from the start. */
  units: readonly StoryboardUnit[];
}

/** What a time is counted from: the start of the one before, its end, or the start of what holds them both. */
export type StoryboardStart = 'with previous' | 'after previous' | 'absolute';

/** Some marks, the order that they come in, and what each does. */
export interface StoryboardUnit {
  /** For `align`, and for the timeline. */
  name?: string;
  /** The marks. A string is short for `{ role }`. */
  select: string | StoryboardSelector;
  /** Splits the marks by one field after another, outermost first. Those in an innermost group start together. */
  groupBy?: readonly StoryboardGrouping[];
  /** What each mark does. By default it fades in. */
  effects?: readonly StoryboardEffect[];
  /** `'with previous'` by default. */
  start?: StoryboardStart;
  /** Added to that time. It may be negative. */
  offset?: number;
  /** Counts from an earlier, named unit instead of the previous one: as a whole, the default, or group by group. */
  align?: { unit: string; by?: 'unit' | 'group' };
  /** Lets `select` match nothing, as for labels that a narrow chart leaves out. */
  optional?: boolean;
}

/** A field's value. A date is its ISO text. */
export type StoryboardValue = string | number | boolean;

/** Picks the marks that meet every condition given. */
export interface StoryboardSelector {
  /** Such as `'title'`, `'axis'` or `'legend'`. `'data'` is any chart's bars, cells or points. */
  role?: string | readonly string[];
  /** For each field: a value, a list of values, or a range that holds its ends. */
  datum?: Readonly<Record<string, StoryboardValue | readonly StoryboardValue[] | { min?: number; max?: number }>>;
}

/** One level of groups. */
export interface StoryboardGrouping {
  /** A field of the datum, or `$key`, `$x` or `$y` for the mark's key or its middle in pixels. */
  field: string;
  /** How each group follows the one before. `'with previous'` by default. */
  start?: StoryboardStart;
  /** Added for each group but the first. It may be negative. */
  delay?: number;
  /** By default, the order of first appearance. Groups that a list leaves out take no part. */
  sort?: 'ascending' | 'descending' | 'random' | readonly StoryboardValue[];
  /** Sorts by the sum of this field over each group, instead of by the group's own value. */
  sortBy?: string;
  /** Chooses another `'random'` order. */
  seed?: number;
}

/** A time in proportion to the size of a field. */
export interface StoryboardScale {
  /** A numeric field. */
  field: string;
  /** The time for the unit's least size, and for zero. 300 by default. */
  min?: number;
  /** Longer times are cut to this. 10,000 by default. */
  max?: number;
}

/** The side that an effect starts from. */
export type StoryboardSide = 'left' | 'right' | 'top' | 'bottom';

/** One way for a mark to come or go. */
export interface StoryboardEffect {
  /** `'drain'` is `'fill'` with `out`. */
  type: 'fill' | 'drain' | 'fade' | 'grow' | 'wipe' | 'circle' | 'wheel';
  /** Plays backwards, so that the mark goes. */
  out?: boolean;
  /** For fill, drain, grow and wipe. By default, the chart's zero line. */
  from?: StoryboardSide;
  /** Whether each mark has its own sweep or its group shares one. `'group'` for fill and drain, else `'mark'`. */
  scope?: 'mark' | 'group';
  /** 300 by default. */
  duration?: number | StoryboardScale;
  /** `'linear'` by default. */
  easing?: 'linear' | 'ease-in' | 'ease-out' | 'ease-in-out' | 'bounce';
  /** How it follows the mark's previous effect. `'with previous'` by default. */
  start?: StoryboardStart;
  /** Added to that time. */
  offset?: number | StoryboardScale;
}
