import { constrainedSteps, holdConstraints, type GraphConstraint, type Steering } from '../../constraints';
import { finish, type Positions, type Work } from '../../graph';
import type { Rect } from '../../liquid';
import type { Network } from '../read';
import { boundsOf, NODE_SHARE, sizesOf } from '../scene';
import type { LayoutProps } from './props';
import { rankedRings } from './rings';
import type { NetworkTool, Scene } from '../types';

/** The constraints, with the groups of `color` where `clusters` has none. Rows that have yet to come are asked nothing. */
function constraintsOf({ constraints }: LayoutProps, { graph, groups, groupOf }: Network): GraphConstraint[] {
  if (!graph.size) return [];
  if (!Array.isArray(constraints)) return constraints as never;
  return constraints.map((each) => {
    if (each?.type !== 'clusters' || each.groups) return each;
    const members = groups.map((): string[] => []);
    groupOf.forEach((group, i) => members[group]?.push(graph.keys[i]));
    return { ...each, groups: members };
  });
}

/** `boxIn` gives the bounds of the picture, from which the nodes' drawn size follows. */
function* steeringOf(props: LayoutProps, network: Network, boxIn: (positions: Positions) => Rect): Work<Steering> {
  const { layout: model, root, ringWidth } = props;
  const ranked = model === 'radial' ? yield* rankedRings(props, network) : undefined;
  const sizes = sizesOf(network);
  let most: number | undefined;
  function radiiIn(positions: Positions): Float32Array {
    const { width, height } = boxIn(positions);
    const unit = 1.1 * NODE_SHARE * Math.sqrt((width * height) / sizes.length);
    // Making room widens the picture, and so the nodes: where that would never end, it is stopped.
    most ??= 3 * unit;
    return sizes.map((size) => Math.max(size, 0.6) * Math.min(unit, most!));
  }
  return { model, root, ringWidth, rings: ranked?.rings, constraints: constraintsOf(props, network), radiiIn };
}

function squareAround({ xs, ys }: Positions): Rect {
  const radius = Math.round(xs.reduce((most, x, i) => Math.max(most, Math.hypot(x, ys[i])), 0)) + 0.5;
  return { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius };
}

const holders = new WeakMap<Scene, ReturnType<typeof holdConstraints>>();

/** Lays out under constraints and rings, and keeps them as the reader drags. */
export const tool: NetworkTool = {
  reads: (props, network) => [
    constraintsOf(props, network),
    props.layout === 'radial' && network.ranks,
    Array.isArray(props.constraints) &&
      props.constraints.some((each) => each?.type === 'no-overlap') &&
      network.amounts,
  ],
  *layOut(graph, props, placement, network) {
    const boxIn = (positions: Positions): Rect =>
      props.layout === 'radial' ? squareAround(positions) : boundsOf({ ...positions, keys: graph.keys }, new Map());
    return yield* constrainedSteps(graph, { ...placement, ...(yield* steeringOf(props, network, boxIn)) });
  },
  settle(scene, positions, pinned) {
    const { props, network, bounds } = scene;
    if (!holders.has(scene))
      holders.set(scene, holdConstraints(network.graph, finish(steeringOf(props, network, () => bounds))));
    holders.get(scene)!(positions, pinned);
  },
};
