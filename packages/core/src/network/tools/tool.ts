import type { BundlingRegion } from '../../bundling';
import type { Point } from '../../fisheye';
import type { NumberFormats } from '../../format';
import type { Graph, GraphLayout, GraphPlacement, Positions, Work } from '../../graph';
import type { Rect } from '../../liquid';
import type { Mark } from '../../marks';
import type { Network } from '../read';
import type { Scene } from '../scene';
import type { NetworkState } from '../state';
import type { FullFrame } from '../transition';
import type { LayoutProps } from './props';

/** One chart's reader. It is the same object for as long as the chart is mounted, so a tool can remember by it. */
export interface Reader {
  repaint(): void;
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

/** A frame, and the pixels that its view fills. */
export interface Plotted {
  frame: FullFrame;
  plot: Rect;
}

/** What text is written with. */
export interface Lettering {
  measure(text: string, size: number): number;
  formats: NumberFormats;
  strings: RingStrings;
  isSparkline: boolean;
}

/** A frame in pixels. */
export interface Drawn extends Plotted, Lettering, Attention {
  x(value: number): number;
  y(value: number): number;
  /** The key of the node that is under the pointer, or has the focus. */
  active?: string;
  /** An edge as it is drawn. */
  pathOf(edge: number): number[];
}

/** Takes the reader's input before the chart does. A `press` or a `key` that returns true goes no further. */
export interface Brush {
  drag(plotted: Plotted, reader: Reader, start: Point, now: Point, isDone: boolean): void;
  press(plotted: Plotted, reader: Reader, pointer?: Point): boolean;
  key(plotted: Plotted, reader: Reader, key: string, node: number): boolean;
}

/** Code that a network needs only for some props. Each step is optional, and they are in the order that they run. */
export interface NetworkTool {
  /** What `layOut` reads from the rows, besides the graph. A change to it lays the network out again. */
  reads?(props: LayoutProps, network: Network): unknown;
  /** Takes the place of the default layout. Of several tools that have one, the last is used. */
  layOut?(graph: Graph, props: LayoutProps, placement: GraphPlacement, network: Network): Work<GraphLayout>;
  /** Adds to a scene: `bends`, say, or wider `bounds`. It runs again when the rows or any tool's props change. */
  extend?(scene: Scene): Work<Scene>;
  /** Moves the other nodes, in place, once the pinned ones are where the reader put them. It runs at each step of a drag. */
  settle?(scene: Scene, positions: Positions, pinned: readonly number[]): void;
  /** Another way than straight from `start` to `end`, which are in the order of the frame's nodes. */
  route?(
    from: NetworkState,
    to: NetworkState,
    start: Positions,
    end: Positions,
  ): ((t: number) => Positions) | undefined;
  /** The frame as it is drawn and pointed at. Its view already has the plot's shape. */
  lens?(frame: FullFrame, attention: Attention): FullFrame;
  /** The boxes that the nodes' labels must leave to the tool's own, in a still frame. */
  reserve?(scene: Scene, plotted: Plotted & Lettering): Rect[];
  /** Marks to paint under the network and over it, and the nodes that should be named first. */
  marks?(drawn: Drawn): [under: Mark[], over: Mark[], named?: number[]];
  /** Used while the `brush` prop is given. */
  brush?: Brush;
}

/** Tools by name. */
export type Toolbox = Record<string, NetworkTool | undefined>;
