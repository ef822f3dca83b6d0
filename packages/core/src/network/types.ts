// A scene holds its tools, and a tool works on scenes, states and frames, so these are declared together.
import type { BundlingCosts } from '../bundling';
import type { Point } from '../fisheye';
import type { Graph, GraphLayout, GraphPlacement, Positions, Work } from '../graph';
import type { Rect } from '../liquid';
import type { Mark } from '../marks';
import type { Network } from './read';
import type { LayoutProps, ToolProps } from './tools/props';
import type { Attention, Lettering, Reader } from './tools/reader';

/** A ring of a radial layout, centred on the origin. */
export interface NetworkRing {
  /** Of its middle, in the layout's units. */
  radius: number;
  /** From its inner edge to its outer. */
  width: number;
  /** Its nodes' distance from `root`, or their value or range of `rings`. The ring of those that have none has none. */
  value?: string | number | readonly [low: number, high: number];
  /** Under 1 as it comes or goes. */
  opacity: number;
}

/** A scene's rings. */
export interface RingScale {
  /** Each node's ring, which is also that ring's radius. */
  levels: Float64Array;
  width: number;
  /** What each ring stands for, from the first outwards. */
  values: NetworkRing['value'][];
  /** Whether the values count edges from the root. */
  isSteps: boolean;
  /** The angle of the ray that the labels lie on. */
  angle: number;
}

/** A network that is laid out: all that takes long to work out. */
export interface Scene extends Positions {
  /** Differs from that of every scene that draws otherwise, so that comparing two takes no time. */
  id: number;
  network: Network;
  /** What the layout returned, with whatever a tool added. */
  layout: GraphLayout;
  /** The box round all nodes. */
  bounds: Rect;
  /** Each node's radius, as a multiple of the usual one. */
  sizes: Float32Array;
  /** Each edge's width, as a multiple of the usual one. */
  widths: Float32Array;
  /** How many steps each of several edges between two nodes bows aside, or which of a node's loops it is. */
  lanes: Float32Array;
  /**
   * Equally many points for each edge, between its ends and evenly spaced along it. Each is two numbers: its shift
   * along the edge and to its left, as shares of the edge's length. So zeros are straight, and ends stay on their nodes.
   */
  bends?: Float32Array;
  /** What the bends save and cost. */
  costs?: BundlingCosts;
  rings?: RingScale;
  /** The name of a node's ring. */
  ringOf?(node: number, words: Pick<Lettering, 'formats' | 'strings'>): string;
  tools: readonly NetworkTool[];
  props: ToolProps;
}

/** A still picture. What is cheap to compare comes first. */
export interface NetworkState extends Positions {
  view: Rect;
  scale: number;
  scene: Scene;
  /** 1 or 0. */
  arrows: number;
  selected: number[];
  pinned: number[];
  opacities: Float32Array;
  edgeOpacities: Float32Array;
}

/** A network at one moment. Nodes and edges that are leaving come last in their lists. */
export interface NetworkFrame {
  /** The window onto the layout, with y upwards. */
  view: Rect;
  /** The nodes' keys. */
  keys: readonly string[];
  /** Each node's x, in the order of `keys`. */
  xs: Float64Array;
  /** Each node's y. */
  ys: Float64Array;
  /** Each node's radius, as a multiple of the usual one. */
  sizes: Float32Array;
  /** Each node's opacity: 0 if it is hidden, and faint if it is not picked out. */
  opacities: Float32Array;
  /** The node that each edge leaves, as a place in `keys`. */
  sources: Int32Array;
  /** The node that it reaches. */
  targets: Int32Array;
  /** Each edge's width, as a multiple of the usual one. */
  widths: Float32Array;
  /** Each edge's opacity. */
  edgeOpacities: Float32Array;
  /** The rings of a radial layout. */
  rings?: readonly NetworkRing[];
}

export interface FullFrame extends NetworkFrame {
  from: NetworkState;
  to: NetworkState;
  t: number;
  /** Each node's index in `from`, or -1. Its index in `to` is its own, if that has so many. */
  origins: Int32Array;
  edgeOrigins: Int32Array;
  lanes: Float32Array;
  bends?: Float32Array;
  /** How far a lens has moved the nodes from their places, 0..1. */
  warp?: number;
}

/** A frame, and the pixels that its view fills. */
export interface Plotted {
  frame: FullFrame;
  plot: Rect;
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
