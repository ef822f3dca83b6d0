import type { Graph, Positions } from '../graph';
import { equal } from '../input';
import { lerpRect, type Rect } from '../liquid';
import { lerp, stage, still, type Transition } from '../transition';
import { pairTable } from './pairs';
import type { Attention } from './tools/reader';
import type { FullFrame, NetworkFrame, NetworkState } from './types';

function counting(length: number): Int32Array {
  const list = new Int32Array(length);
  for (let i = 0; i < length; i++) list[i] = i;
  return list;
}
const unknown = (length: number): Int32Array => new Int32Array(length).fill(-1);

/** Adds those of `count` old items that no new one comes from. */
function withLeavers(origins: Int32Array, count: number): Int32Array {
  const stays = new Uint8Array(count);
  for (const origin of origins) if (origin >= 0) stays[origin] = 1;
  const leavers = counting(count).filter((i) => !stays[i]);
  const all = new Int32Array(origins.length + leavers.length);
  all.set(origins);
  all.set(leavers, origins.length);
  return all;
}

/** The nodes and edges of both graphs, each with its index in the first. */
function join(a: Graph, b: Graph) {
  const { keys, sources, targets } = b;
  const plain = a === b ? counting : !a.size && unknown;
  if (plain) return { keys, sources, targets, origins: plain(b.size), edgeOrigins: plain(sources.length) };
  const origins = withLeavers(
    counting(b.size).map((i) => a.index.get(keys[i]) ?? -1),
    a.size,
  );
  const places = new Int32Array(a.size);
  origins.forEach((origin, i) => origin >= 0 && (places[origin] = i));
  // The old edges between two nodes are chained, and the new ones take them in turn.
  const { values, slot } = pairTable(a.sources.length);
  const next = new Int32Array(a.sources.length);
  for (let e = next.length; e--;) {
    const at = slot(places[a.sources[e]], places[a.targets[e]]);
    next[e] = values[at];
    values[at] = e + 1;
  }
  const found = sources.map((source, e) => {
    const at = slot(source, targets[e], false);
    const origin = values[at] - 1;
    if (origin >= 0) values[at] = next[origin];
    return origin;
  });
  const edgeOrigins = withLeavers(found, next.length);
  const ends = (old: Int32Array, now: Int32Array) => edgeOrigins.map((origin, e) => now[e] ?? places[old[origin]]);
  return {
    keys: Array.from(origins, (origin, i) => keys[i] ?? a.keys[origin]),
    sources: ends(a.sources, sources),
    targets: ends(a.targets, targets),
    origins,
    edgeOrigins,
  };
}

type Column = Float32Array | Float64Array;

/** Tweens `stride` numbers for each item. One that is missing at an end has `absent` there, or else does not change. */
function tween<C extends Column>(origins: Int32Array, a: C, b: C, absent?: 0, stride = 1): (t: number) => C {
  if (a === b || (!a.length && absent === undefined)) return () => b;
  const make = (): C => new (b.constructor as new (length: number) => C)(origins.length * stride);
  const [start, end] = [make(), make()];
  let moves = false;
  if (absent === undefined) start.set(b);
  end.set(b);
  for (let k = 0; a.length && k < start.length; k++) {
    const origin = stride > 1 ? origins[(k / stride) | 0] * stride + (k % stride) : origins[k];
    if (origin >= 0 && origin < a.length) start[k] = a[origin];
    if (k >= b.length) end[k] = absent ?? start[k];
  }
  for (let k = 0; !moves && k < start.length; k++) moves = start[k] !== end[k];
  return (t) => {
    if (t === 0 || t === 1 || !moves) return t === 0 ? start : end;
    const values = make();
    for (let k = 0; k < values.length; k++) values[k] = start[k] + t * (end[k] - start[k]);
    return values;
  };
}

/** The view moves so that each point on the screen goes in a straight line at an even pace, however deep the zoom. */
const viewAt = (a: Rect, b: Rect, t: number): Rect => lerpRect(a, b, (t * a.width) / lerp(b.width, a.width, t));

/** Moves nodes in straight lines, unless a tool has a better way. Those that come or go fade where they are. */
export function networkTransition(from: NetworkState, to: NetworkState, isDirect?: boolean): Transition<FullFrame> {
  if (isDirect) from = to;
  const [a, b] = [from.scene, to.scene];
  const joined = join(a.network.graph, b.network.graph);
  const { origins, edgeOrigins } = joined;
  const [xs, ys] = [tween(origins, from.xs, to.xs), tween(origins, from.ys, to.ys)];
  let positions = (t: number): Positions => ({ xs: xs(t), ys: ys(t) });
  for (const tool of new Set([...a.tools, ...b.tools]))
    positions = tool.route?.(from, to, positions(0), positions(1)) ?? positions;
  const bent = b.bends ? b : a;
  const none = new Float32Array();
  const bends =
    bent.bends && tween(edgeOrigins, a.bends ?? none, b.bends ?? none, 0, bent.bends.length / bent.lanes.length || 0);
  const sizes = tween(origins, a.sizes, b.sizes);
  const opacities = tween(origins, from.opacities, to.opacities, 0);
  const widths = tween(edgeOrigins, a.widths, b.widths);
  const lanes = tween(edgeOrigins, a.lanes, b.lanes);
  const edgeOpacities = tween(edgeOrigins, from.edgeOpacities, to.edgeOpacities, 0);
  // An empty chart has no view to leave or to reach.
  const [first, last] = [(a.xs.length ? from : to).view, (b.xs.length ? to : from).view];
  const isMoved = !equal(positions(0), positions(1));
  const frameAt = (t: number): FullFrame => ({
    ...joined,
    ...positions(t),
    view: isMoved ? lerpRect(first, last, t) : viewAt(first, last, t),
    from,
    to,
    t,
    sizes: sizes(t),
    opacities: opacities(t),
    widths: widths(t),
    lanes: lanes(t),
    edgeOpacities: edgeOpacities(t),
    bends: bends?.(t),
  });
  if (equal(from, to)) return still(frameAt(1));
  if (a.network.graph !== b.network.graph) return stage('change', 'amount', isMoved ? 1100 : 500, frameAt);
  if (isMoved || a.bends !== b.bends) return stage('move', 'shape', isMoved ? 1100 : 600, frameAt);
  return equal(first, last) ? stage('restyle', 'shape', 350, frameAt) : stage('zoom', 'view', 450, frameAt);
}

/** A frame whose view has the shape of a plot, so that a unit is as long across as up. */
export function fitted<F extends NetworkFrame>(frame: F, plotWidth: number, plotHeight: number): F {
  const { view } = frame;
  const aspect = Math.max(plotWidth, 1) / Math.max(plotHeight, 1);
  const width = Math.max(view.width, view.height * aspect);
  const height = width / aspect;
  const [x, y] = [view.x - (width - view.width) / 2, view.y - (height - view.height) / 2];
  return { ...frame, view: { x, y, width, height } };
}

/** A fitted frame as the tools of both its ends show it. */
export const seenThrough = (frame: FullFrame, attention: Attention): FullFrame =>
  [...new Set([...frame.from.scene.tools, ...frame.to.scene.tools])].reduce(
    (seen, tool) => tool.lens?.(seen, attention) ?? seen,
    frame,
  );
