import type { Bundling, BundlingRegion } from '../../bundling';
import type { GraphConstraint, GraphRings } from '../../constraints';
import type { Fisheye } from '../../fisheye';
import type { GraphModel, GraphPlacement } from '../../graph';

/** A constraint of `layoutGraph`. In a chart, `clusters` with no `groups` keeps the groups of `color` apart. */
export type NetworkConstraint = GraphConstraint | Omit<Extract<GraphConstraint, { type: 'clusters' }>, 'groups'>;

/** A chart's fisheye. */
export interface NetworkFisheye extends Fisheye {
  /** Whether it goes with the pointer and the keyboard's focus. By default it does if it has no `focus`. */
  follows?: boolean;
}

/** A bundling, or its strength alone: `true` is 1, and `false` is 0. */
export type NetworkBundling = boolean | number | Omit<Bundling, 'regions'>;

/** How a network is laid out. A change to any of these lays it out again. */
export interface LayoutProps extends Pick<GraphPlacement, 'seed'>, Omit<GraphRings, 'rings'> {
  /** A model's name, or a list of forces. `'auto'` by default. */
  layout?: GraphModel;
  /** What the layout must also do. They combine, and hold while the reader drags. */
  constraints?: readonly NetworkConstraint[] | null;
  /** The order of `rings` from the middle. By default numbers descend, and names are in order of appearance. */
  ringOrder?: 'ascending' | 'descending';
}
export const LAYOUT_PROPS = ['layout', 'seed', 'constraints', 'root', 'ringWidth', 'ringOrder'] as const;

/** All that tools read. It is plain data, and is compared by value. */
export interface ToolProps extends LayoutProps {
  /** Magnifies a part, and keeps the edges' directions. `true` follows the pointer and the keyboard's focus. */
  fisheye?: boolean | NetworkFisheye | null;
  /** Gathers edges into bundles. */
  bundling?: NetworkBundling | null;
  /** Boxes in the layout's units that have a bundling of their own. */
  regions?: readonly BundlingRegion[] | null;
  /** The bundling that the reader gives to a region by dragging over it. 0 straightens its edges. */
  brush?: Exclude<NetworkBundling, boolean> | null;
}
export const TOOL_PROPS = [...LAYOUT_PROPS, 'fisheye', 'bundling', 'regions', 'brush'] as const;
