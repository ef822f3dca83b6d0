import { each, type GraphLayout, type Work } from '../graph';
import type { Rect } from '../liquid';
import { pairTable } from './pairs';
import { meanOf, type Network } from './read';
import type { ToolProps } from './tools/props';
import type { NetworkTool, Scene } from './types';

/** Where the reader has pinned nodes, by key. */
export type Pins = ReadonlyMap<string, readonly [x: number, y: number]>;

/** The usual node's radius is at most this share of the side of the square that each node has to itself. */
export const NODE_SHARE = 0.13;

export const sizesOf = ({ amounts, graph }: Network): Float32Array => relative(amounts, graph.size, 9).map(Math.sqrt);

/** Values in proportion, with a mean of 1 unless the greatest would then pass `most`. */
function relative(values: Float64Array | undefined, count: number, most: number): Float32Array {
  if (!values) return new Float32Array(count).fill(1);
  const unit = values.reduce((least, value) => (value / most > least ? value / most : least), meanOf(values));
  return new Float32Array(values.map((value) => value / unit || 0));
}

export function boundsOf({ xs, ys, keys }: GraphLayout, pins: Pins): Rect {
  const [[x, width], [y, height]] = [xs, ys].map((values, axis) => {
    let [low, high] = [values[0] ?? 0, values[0] ?? 0];
    for (let i = 0; i < values.length; i++) {
      const pin = pins.size > 0 ? (pins.get(keys[i])?.[axis] ?? low) : low;
      low = Math.min(low, values[i], pin);
      high = Math.max(high, values[i], pin);
    }
    return [low, high - low];
  });
  // A row of nodes, or a single one, still needs a box.
  const least = Math.max(width, height) / 8 || 1;
  const [across, up] = [Math.max(width, least), Math.max(height, least)];
  return { x: x - (across - width) / 2, y: y - (up - height) / 2, width: across, height: up };
}

let count = 0;

export function* sceneOf(
  network: Network,
  layout: GraphLayout,
  pins: Pins,
  tools: readonly NetworkTool[],
  props: ToolProps,
): Work<Scene> {
  const { sources, targets } = network.graph;
  const lanes = new Float32Array(sources.length);
  const { values, slot } = pairTable(sources.length);
  const slotOf = (e: number): number => slot(Math.min(sources[e], targets[e]), Math.max(sources[e], targets[e]));
  yield* each(lanes.length, 10, (e) => (lanes[e] = values[slotOf(e)]++));
  yield* each(lanes.length, 10, (e) => {
    const last = values[slotOf(e)] - 1;
    const side = Math.sign(targets[e] - sources[e]);
    // Many edges between two nodes share the room of seven.
    lanes[e] = (side ? side * (lanes[e] - last / 2) : lanes[e]) * Math.min(6 / last, 1);
  });
  const sizes = sizesOf(network);
  const widths = relative(network.weights, lanes.length, 7);
  const { xs, ys } = layout;
  const bounds = boundsOf(layout, pins);
  let scene: Scene = { id: count++, network, layout, xs, ys, bounds, sizes, widths, lanes, tools, props };
  for (const tool of tools) if (tool.extend) scene = yield* tool.extend(scene);
  return scene;
}
