import { refuse } from '../input';
import type { Pins } from './scene';
import type { NetworkState, Scene } from './types';

/** A closer look at a network. */
export interface NetworkZoom {
  /** The middle of the picture, in the layout's units. */
  x: number;
  /** The same upwards. */
  y: number;
  /** 1 is the size at which the whole network fits. */
  scale: number;
}

/** What the reader has done to a scene. */
export interface Reading {
  pins?: Pins;
  hidden?: ReadonlySet<string>;
  selection?: readonly string[] | null;
  zoom?: NetworkZoom | null;
  arrows?: boolean;
}

/** The opacity of what is not picked out. */
export const FAINT = 0.16;

/** The opacities that pick out some nodes, their edges and their neighbours, among those that show. */
export function lightsOf(
  { sources, targets }: { sources: Int32Array; targets: Int32Array },
  shown: Float32Array,
  chosen: readonly number[],
): { opacities: Float32Array; edgeOpacities: Float32Array } {
  const rest = chosen.length > 0 ? FAINT : 1;
  const isChosen = new Uint8Array(shown.length);
  const opacities = shown.map((opacity) => opacity && rest);
  const edgeOpacities = new Float32Array(sources.length);
  for (const i of chosen) isChosen[i] = opacities[i] = 1;
  for (let e = 0; e < sources.length; e++) {
    const a = sources[e];
    const b = targets[e];
    if (shown[a] && shown[b]) edgeOpacities[e] = isChosen[a] || isChosen[b] ? (opacities[a] = opacities[b] = 1) : rest;
  }
  return { opacities, edgeOpacities };
}

export function networkState(
  scene: Scene,
  { pins = new Map(), hidden, selection, zoom, arrows }: Reading,
): NetworkState {
  const { network, bounds, tools } = scene;
  const { graph, groups, groupOf } = network;
  if (selection != null && !Array.isArray(selection)) refuse('selection', 'a list of keys', selection);
  if (zoom != null && !([zoom.x, zoom.y, zoom.scale].every(Number.isFinite) && zoom.scale > 0))
    refuse('zoom', '{ x, y, scale }, with a scale above 0', zoom);
  const indices = (keys: Iterable<string>): number[] => [...keys].flatMap((key) => graph.index.get(`${key}`) ?? []);

  const shown = new Float32Array(graph.size).fill(1);
  if (hidden?.size) groupOf.forEach((group, i) => (shown[i] = +!hidden.has(groups[group])));
  const selected = indices(selection ?? []).filter((i) => shown[i]);
  const pinned = indices(pins.keys());
  let { xs, ys } = scene;
  if (pinned.length > 0) {
    [xs, ys] = [xs.slice(), ys.slice()];
    for (const i of pinned) [xs[i], ys[i]] = pins.get(graph.keys[i])!;
    for (const tool of tools) tool.settle?.(scene, { xs, ys }, pinned);
  }
  const scale = zoom?.scale ?? 1;
  const [width, height] = [bounds.width / scale, bounds.height / scale];
  const view = zoom ? { x: zoom.x - width / 2, y: zoom.y - height / 2, width, height } : bounds;
  return { view, scale, scene, arrows: arrows ? 1 : 0, selected, pinned, xs, ys, ...lightsOf(graph, shown, selected) };
}
