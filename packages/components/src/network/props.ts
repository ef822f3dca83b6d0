import type { Sourced } from '@aquanim/core/input';
import type { NetworkFrame, NetworkNode } from '@aquanim/core/network';
import type { ColorFunction, Colors } from '@aquanim/core/paint';
import type { ChartProps, GroupProps } from '@aquanim/engine/drawing';
import type { NetworkBaseProps } from '@aquanim/hooks/network';
import type { NetworkStrings } from './strings';

/** One node. Its `rows` are its row of `nodes`, or where there is none the edges that end at it. */
export interface NetworkDatum<Row = unknown> extends Sourced<Row> {
  /** As the edges name it. */
  key: string;
  /** What it is called in the picture. */
  label: string;
  /** The group that `color` puts it in. */
  group?: string;
  /** The value of `size`, unless that is missing. */
  size?: number;
  /** How many edges end at it. */
  degree: number;
}

/** The datum, whose rows are of `nodes` if those are given, and else of `edges`. */
type DatumOf<Edge, Node> = NetworkDatum<NetworkNode extends Node ? Edge : Node>;

/** The props of `AnimatedNetwork`. */
export interface AnimatedNetworkProps<Edge, Node = NetworkNode>
  extends
    NetworkBaseProps<Edge, Node>,
    Omit<ChartProps<NetworkFrame, DatumOf<Edge, Node>, NetworkStrings>, 'source'>,
    GroupProps {
  /** A list, a colour for each group, a scheme, or a function of the node. */
  colors?: Colors | ColorFunction<DatumOf<Edge, Node>>;
  /** Shows the groups above the picture. True by default. */
  legend?: boolean;
  /** Names the nodes that there is room for. True by default. */
  labels?: boolean;
  /** Shows the buttons that zoom, fit and free the pinned nodes. True by default. */
  controls?: boolean;
  /** Lets the reader pan and zoom. True by default. */
  zoomable?: boolean;
  /** Lets the reader drag and pin nodes. True by default. */
  draggable?: boolean;
  /** The line under the chart, which other charts call `source`. */
  sourceNote?: string;
  /** Writes the value of `size`, in the tooltip and the table. */
  formatValue?: (value: number) => string;
}
