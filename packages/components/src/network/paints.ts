import { equal } from '@aquanim/core/input';
import type { FullFrame, Network, Scene } from '@aquanim/core/network';
import { AXIS, BACKGROUND, classColors, colorOf, mix, splitColors, TEXT } from '@aquanim/core/paint';
import type { Rect } from '@aquanim/core/liquid';
import type { Room } from '@aquanim/engine/drawing';
import type { AnimatedNetworkProps, NetworkDatum } from './props';

/** Each node's colour: `palette[slots[node] + 1]`. The first is for nodes with no group. */
export interface Paints {
  palette: readonly string[];
  slots: Int32Array;
}

export interface PaintOptions extends Pick<AnimatedNetworkProps<unknown, unknown>, 'colors'> {
  /** Each group's place in the palette. */
  placesOf(network: Network): ReadonlyMap<string, number>;
  datumOf(network: Network, node: number): NetworkDatum;
}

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
  const palette = [groups.length > 0 ? GREY : hue, ...colors];
  if (!byDatum) return { palette, slots: groupOf };
  const own = new Map<string, number>();
  const slots = groupOf.map((group, i) => {
    const color = byDatum(options.datumOf(network, i));
    if (typeof color !== 'string') return group;
    if (!own.has(color)) own.set(color, palette.push(color) - 2);
    return own.get(color)!;
  });
  return { palette, slots };
}

/** The colours of a frame's nodes, between those of its two ends. */
export function blendPaints(a: Paints, b: Paints, { origins, t }: FullFrame): Paints {
  if (a.slots === b.slots && origins.length === b.slots.length && equal(a.palette, b.palette)) return b;
  const palette = [AXIS];
  const known = new Map<number, number>();
  const slots = new Int32Array(origins.length);
  for (let i = 0; i < slots.length; i++) {
    const old = origins[i] < 0 ? -1 : a.slots[origins[i]] + 1;
    const now = i < b.slots.length ? b.slots[i] + 1 : -1;
    const pair = (old + 1) * (b.palette.length + 1) + now;
    let slot = known.get(pair);
    if (slot === undefined) {
      const color = mix(a.palette[old] ?? b.palette[now], b.palette[now] ?? a.palette[old], t);
      known.set(pair, (slot = palette.push(color) - 2));
    }
    slots[i] = slot;
  }
  return { palette, slots };
}
