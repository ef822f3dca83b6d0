import { equal } from '@aquanim/core/input';
import type { FullFrame, Network, Scene } from '@aquanim/core/network';
import { BACKGROUND, classColors, colorOf, mix, splitColors, swatchOf, TEXT } from '@aquanim/core/paint';
import type { Rect } from '@aquanim/core/liquid';
import type { Room } from '@aquanim/engine/drawing';
import type { AnimatedNetworkProps, NetworkDatum } from './props';

export interface Paints {
  /** First for edges between groups, then for nodes with no group, then for each group. */
  palette: readonly string[];
  /** Each node's place in `palette`. */
  fills: Int32Array;
  /** Each edge's. */
  strokes: Int32Array;
}

export interface PaintOptions extends Pick<AnimatedNetworkProps<unknown, unknown>, 'colors'> {
  /** Each group's place in the palette. */
  placesOf(network: Network): ReadonlyMap<string, number>;
  datumOf(network: Network, node: number): NetworkDatum;
}

const BETWEEN = /* @__PURE__ */ mix(TEXT, 'transparent', 0.5);
const GREY = /* @__PURE__ */ mix(BACKGROUND, TEXT, 0.45);

export function paintsOf({ network, xs, ys, bounds }: Scene, plot: Rect, room: Room, options: PaintOptions): Paints {
  const { groups, groupOf, breaks } = network;
  const [byName, byDatum] = splitColors(options.colors);
  const places = options.placesOf(network);
  const hue = colorOf(typeof byName === 'function' ? undefined : byName, '', 0);
  const scale = Math.min(plot.width / bounds.width, plot.height / bounds.height);
  const [x, y] = [xs, ys].map((values) => () => values.filter((_, i) => groupOf[i] >= 0).map((value) => value * scale));
  const marks = () => ({ plots: [{ x: x(), y: y(), group: groupOf.filter((group) => group >= 0) }] });
  const shade = (t: number): string => (t < 0 ? mix(hue, BACKGROUND, -0.6 * t) : mix(hue, TEXT, 0.65 * t));
  const colors =
    breaks && !(Array.isArray(byName) && byName.length >= groups.length)
      ? groups.map((_, i) => shade((2 * i) / (groups.length - 1) - 1))
      : typeof byName === 'function'
        ? classColors(byName, network, groups, marks, room.resolve).colors
        : groups.map((name, i) => colorOf(byName, name, breaks ? i : (places.get(name) ?? i)));
  const palette = [BETWEEN, groups.length > 0 ? GREY : hue, ...colors];
  const own = new Map<string, number>();
  const fills = groupOf.map((group, i) => {
    const color = byDatum?.(options.datumOf(network, i));
    if (typeof color !== 'string') return group + 2;
    if (!own.has(color)) own.set(color, palette.push(color) - 1);
    return own.get(color)!;
  });
  // An edge within a group has the group's colour.
  const { sources, targets } = network.graph;
  const strokes = sources.map((source, e) => (fills[source] === fills[targets[e]] ? fills[source] : 0));
  return { palette, fills, strokes };
}

/** A group's colour in the legend. */
export function swatchIn({ palette, fills }: Paints, { groups, groupOf }: Network, group: number): string {
  const own = palette.length > groups.length + 2 ? new Set(fills.filter((_, i) => groupOf[i] === group)) : [];
  return swatchOf(
    palette[group + 2],
    Array.from(own, (fill) => palette[fill]),
  );
}

/** The colours of a frame, between those of its two ends. */
export function blendPaints(a: Paints, b: Paints, { origins, edgeOrigins, from, to, t }: FullFrame): Paints {
  if (from.scene.network.graph === to.scene.network.graph && equal(a, b)) return b;
  const palette: string[] = [];
  const places = new Map<number | string, number>();
  function blend(origins: Int32Array, old: Int32Array, now: Int32Array): Int32Array {
    let [lastPair, slot] = [-1, 0];
    return origins.map((origin, i) => {
      const first = origin < 0 ? -1 : old[origin];
      const last = i < now.length ? now[i] : -1;
      const pair = (first + 1) * (b.palette.length + 1) + last + 1;
      if (pair !== lastPair && !places.has(pair)) {
        const color = mix(a.palette[first] ?? b.palette[last], b.palette[last] ?? a.palette[first], t);
        if (!places.has(color)) places.set(color, palette.push(color) - 1);
        places.set(pair, places.get(color)!);
      }
      return pair === lastPair ? slot : (slot = places.get((lastPair = pair))!);
    });
  }
  return { palette, fills: blend(origins, a.fills, b.fills), strokes: blend(edgeOrigins, a.strokes, b.strokes) };
}
