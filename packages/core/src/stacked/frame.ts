import type { Frame, Liquid } from '../liquid/frame';
import type { Rect } from '../liquid/rect';

/** One series in one category. While values change, its numbers are those of the frame. */
export interface StackedDatum {
  /** The bar's name. */
  category: string;
  /** The series' name. */
  series: string;
  /** The amount. */
  value: number;
  /** The value over the sum of the sizes of the bar's values, so negative for a negative value. 0 in an empty bar. */
  share: number;
  /** The sum of the bar's values. */
  total: number;
}

/** A segment, as a liquid. Its key is `category/series`, and it has two rectangles while it is being piped. */
export interface StackedLiquid extends Liquid {
  /** What the segment stands for. */
  datum: StackedDatum;
  /** Its series' colour. */
  fill: string;
}

/** What the margins must make room for. It never changes in a `shape` stage, so neither does a pixel's worth. */
export interface StackedScope {
  /** The names of the bars. */
  categories: readonly string[];
  /** The names of the series. */
  series: readonly string[];
  /** Says that the bars' names are dates in ISO 8601. */
  dates?: boolean;
  /** What the value axis reads at its two ends. */
  ranges: readonly (readonly number[])[];
}

/**
 * A picture of stacked bars. Vertical bars stand on y = 0, and category `i` spans x from `i` to `i + 1`. Horizontal
 * bars start at x = 0, and category `i` spans y from `-i` down to `-i - 1`.
 */
export interface StackedFrame extends Frame {
  /** The segments. */
  liquids: readonly StackedLiquid[];
  /** The way the bars grow. */
  orientation: 'vertical' | 'horizontal';
  /** Where each bar's name goes, in data units. A bar that is moving has its name in both places. */
  categories: readonly { key: string; name: string; position: number; opacity: number }[];
  /** The legend. `emphasis` is 1 for the chosen baseline and 0 for the others. */
  series: readonly { name: string; fill: string; emphasis: number }[];
  /** The length of a value of 1, in data units. Grouped bars are narrower, and so longer: a tick goes at value × unit. */
  unit: number;
  /** Whether the value axis reads in shares, 0..1. */
  isShare: boolean;
  /** The names and axis ranges that margins should have room for, to stay still while the liquid moves. */
  scope: StackedScope;
  /** The bars' names at the start and the end of the transition, so that the names shown at both can stay. */
  ends?: readonly (readonly string[])[];
}

const turnRect = ({ x, y, width, height }: Rect): Rect => ({ x: y, y: 0 - x - width, width: height, height: width });

/** Lays an upright picture on its side, with the first category on top. */
export function turned(frame: StackedFrame): StackedFrame {
  return {
    ...frame,
    orientation: 'horizontal',
    view: turnRect(frame.view),
    liquids: frame.liquids.map((liquid) => ({ ...liquid, rects: liquid.rects.map(turnRect) })),
    categories: frame.categories.map((category) => ({ ...category, position: -category.position })),
    guides: frame.guides?.map((guide) => ({
      ...guide,
      paths: guide.paths.map((path) => path.map((_, i) => (i % 2 ? -path[i - 1] : path[i + 1]))),
    })),
  };
}
