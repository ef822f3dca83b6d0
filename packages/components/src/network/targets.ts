import { contains, lerpRect } from '@aquanim/core/liquid';
import type { FullFrame, Network } from '@aquanim/core/network';
import { lerp } from '@aquanim/core/transition';
import type { PlacedFrame, Target, Targets } from '@aquanim/engine/drawing';
import type { NetworkLayout } from './layout';
import { boxAround, pixelsOf, type Pixels } from './pixels';
import type { NetworkDatum } from './props';

export type Placed = PlacedFrame<FullFrame, NetworkLayout>;
type DatumOf = (network: Network, node: number) => NetworkDatum;

/** How far from a node, in pixels, the pointer finds it. */
const REACH = 6;
const WAYS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };

/** The layouts of the frame's `from` and `to`, which change places in a transition that runs backwards. */
export const endsOf = ({ frame, from, to }: Placed): NetworkLayout[] =>
  from.state === frame.from ? [from, to] : [to, from];

const known = /* @__PURE__ */ new WeakMap<Placed, Pixels>();

export function pixelsIn(placed: Placed): Pixels {
  const { frame, plot, from, to, t } = placed;
  if (!known.has(placed))
    known.set(placed, pixelsOf(frame, plot, lerpRect(from.clip, to.clip, t), lerp(from.unit, to.unit, t)));
  return known.get(placed)!;
}

/** A node's place in a frame, or -1 if it is hidden or gone. */
export function indexIn(frame: FullFrame, key: string | undefined): number {
  const i = frame.to.scene.network.graph.index.get(key!) ?? -1;
  return frame.opacities[i] > 0 ? i : -1;
}

export const datumAt = ({ from, to, origins }: FullFrame, i: number, datumOf: DatumOf): NetworkDatum =>
  i < to.xs.length ? datumOf(to.scene.network, i) : datumOf(from.scene.network, origins[i]);

/** The node at a point, or -1. Of two that hold it, the smaller, which is on top. */
export function nodeAt(placed: Placed, { x, y }: { x: number; y: number }): number {
  const { xs, ys, radii, clip } = pixelsIn(placed);
  const { opacities } = placed.frame.to;
  let [best, least] = [-1, REACH];
  for (let i = 0; i < opacities.length; i++) {
    if (Math.abs(xs[i] - x) > radii[i] + REACH || !opacities[i] || !placed.frame.opacities[i]) continue;
    const distance = Math.hypot(xs[i] - x, ys[i] - y);
    const score = distance < radii[i] ? -1 / (radii[i] + distance) : distance - radii[i];
    if (score < least) [best, least] = [i, score];
  }
  return contains(clip, x, y) ? best : -1;
}

/** What the keys remember. */
export interface Walk {
  /** Set for the one step that follows: through all nodes, or round the neighbours of `hub`. */
  turn?: { by: number; isRound: boolean };
  /** The node that the last step along an edge left. */
  hub?: string;
  /** Hears of each node that the keys reach. */
  reach(placed: Placed, node: number): void;
}

export function nodeTargets(datumOf: DatumOf, walk: Walk): Targets<FullFrame, NetworkLayout, NetworkDatum> {
  const targetAt = (placed: Placed, i = -1): Target<NetworkDatum> | undefined =>
    i < 0
      ? undefined
      : {
          key: placed.frame.keys[i],
          datum: datumAt(placed.frame, i, datumOf),
          box: boxAround(pixelsIn(placed), i, 3),
          ringless: true,
        };
  return {
    pick: (placed, point) => targetAt(placed, nodeAt(placed, point)),
    find: (placed, key) => targetAt(placed, indexIn(placed.frame, key)),
    step(placed, key, direction) {
      const { frame } = placed;
      const { order, graph } = frame.to.scene.network;
      const { xs, ys } = pixelsIn(placed);
      const { turn } = walk;
      const shown = (nodes: Int32Array): Int32Array => nodes.filter((i) => frame.to.opacities[i]);
      const around = (i: number): Int32Array => shown(graph.neighbors.subarray(graph.offsets[i], graph.offsets[i + 1]));
      const at = indexIn(frame, key);
      let [next, hub]: (number | undefined)[] = [];
      if (at >= 0 && turn) {
        const last = indexIn(frame, walk.hub);
        if (turn.isRound) hub = last >= 0 && around(last).includes(at) ? last : at;
        const angle = (i: number): number => Math.atan2(ys[i] - ys[hub!], xs[i] - xs[hub!]);
        const nodes = turn.isRound ? around(hub!).sort((a, b) => angle(a) - angle(b)) : shown(order);
        next = nodes.at((nodes.indexOf(at) + turn.by) % nodes.length);
      } else if (at < 0 || direction === 'first' || direction === 'last') {
        next = shown(order).at(direction === 'last' ? -1 : 0);
      } else {
        const [across, down] = WAYS[direction];
        let most = 0.05;
        for (const i of around((hub = at))) {
          const [dx, dy] = [xs[i] - xs[at], ys[i] - ys[at]];
          const cosine = (dx * across + dy * down) / Math.hypot(dx, dy);
          if (cosine > most) [next, most] = [i, cosine];
        }
      }
      if (next === undefined) return undefined;
      walk.hub = frame.keys[hub!];
      walk.reach(placed, next);
      return targetAt(placed, next);
    },
  };
}
