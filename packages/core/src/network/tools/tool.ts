import type { Graph, GraphLayout, GraphModel, GraphPlacement, Positions, Work } from '../../graph';
import type { Rect } from '../../liquid';
import type { Mark } from '../../marks';
import type { Scene } from '../scene';
import type { NetworkState } from '../state';
import type { FullFrame } from '../transition';

/** How a network is laid out. A change to any of these lays it out again. */
export interface LayoutProps extends Pick<GraphPlacement, 'seed'> {
  /** A model's name, or a list of forces. `'auto'` by default. */
  layout?: GraphModel;
}
export const LAYOUT_PROPS = ['layout', 'seed'] as const;

/** All that tools read. It is plain data, and is compared by value. */
export type ToolProps = LayoutProps;
export const TOOL_PROPS = [...LAYOUT_PROPS] as const;

/** Where the reader is, in the layout's units. */
export interface Attention {
  pointer?: { x: number; y: number };
  /** The index of the node that has the keyboard's focus. */
  focus?: number;
}

/** A frame in pixels. */
export interface Drawn {
  frame: FullFrame;
  plot: Rect;
  x(value: number): number;
  y(value: number): number;
  /** The pointer, in pixels, unless it is on a node. */
  pointer?: { x: number; y: number };
  /** An edge as it is drawn. */
  pathOf(edge: number): number[];
}

/** Code that a network needs only for some props. Each step is optional, and they are in the order that they run. */
export interface NetworkTool {
  /** Takes the place of the default layout. Of several tools that have one, the last is used. */
  layOut?(graph: Graph, props: LayoutProps, placement: GraphPlacement, network: Scene['network']): Work<GraphLayout>;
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
  /** Marks to paint under the network, and over it. */
  marks?(drawn: Drawn): [under: Mark[], over: Mark[]];
}

/** Tools by name. */
export type Toolbox = Record<string, NetworkTool | undefined>;
