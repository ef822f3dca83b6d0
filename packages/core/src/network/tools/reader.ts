import type { BundlingRegion } from '../../bundling';
import type { Point } from '../../fisheye';
import type { NumberFormats } from '../../format';

/** One chart's reader. It is the same object for as long as the chart is mounted, so a tool can remember by it. */
export interface Reader {
  repaint(): void;
  /** Repaints on the next frame, once however often it is asked. */
  repaintSoon(): void;
  /** In milliseconds. Undefined where nothing should move by itself. */
  now(): number | undefined;
  /** The newest, which a scene may have yet to show. */
  regions: readonly BundlingRegion[];
  setRegions(regions: readonly BundlingRegion[]): void;
}

/** Where the reader is. */
export interface Attention {
  /** In the layout's units for a lens, and in pixels for marks. */
  pointer?: Point;
  /** The key of the node that has the keyboard's focus. */
  focus?: string;
  /** The key of the node that is being dragged. */
  held?: string;
  reader?: Reader;
}

/** The words of a radial layout. */
export interface RingStrings {
  /** Labels the ring of the nodes that are so many edges from `root`. */
  steps: (count: string) => string;
  /** Labels the ring of the nodes that no path joins to `root`, or that have no value for `rings`. */
  noRing: string;
}

/** What text is written with. */
export interface Lettering {
  measure(text: string, size: number): number;
  formats: NumberFormats;
  strings: RingStrings;
  isSparkline: boolean;
}
