import { focusOf, magnificationOf, type Focus } from '../../fisheye';
import { equal, refuse } from '../../input';
import type { Mark } from '../../marks';
import { SELECTED } from '../../paint';
import { lerp } from '../../transition';
import { Glide } from './glide';
import { noShift, shifted, shiftOf, type Shift } from './shift';
import type { Attention, Reader } from './reader';
import type { Drawn, FullFrame, NetworkTool, Scene } from '../types';

/** So many nodes at the focus are named, even in a crowd. */
const NAMED = 12;

/** A scene's `fisheye`, checked. */
interface Lens {
  magnification: number;
  follows: boolean;
  find?: ReturnType<typeof focusOf>;
  /** The last shift at rest, and the last for the reader, each with what it was made from. */
  known: { from: unknown[]; shift: Shift }[];
}
const lenses = new WeakMap<Scene['props'], Lens>();
const glides = new WeakMap<Reader, Glide>();

function lensOf({ props, network: { graph } }: Scene): Lens | undefined {
  const { fisheye: given } = props;
  if (!given || !graph.size) return undefined;
  if (!lenses.has(props)) {
    if (given !== true && (typeof given !== 'object' || Array.isArray(given)))
      refuse('fisheye', 'true, or { focus, magnification, follows }', given);
    const { focus, magnification, follows = focus == null } = given === true ? {} : given;
    const find = focus == null ? undefined : focusOf(graph, focus);
    lenses.set(props, { magnification: magnificationOf(magnification), follows, find, known: [] });
  }
  return lenses.get(props);
}

/** The focus that one end's props give, in the frame's own order of nodes. */
function focusAt(frame: FullFrame, scene: Scene): Focus | undefined {
  const find = lensOf(scene)?.find;
  if (!find || scene.network.graph === frame.to.scene.network.graph) return find?.(frame);
  const places = new Int32Array(scene.xs.length);
  frame.origins.forEach((origin, i) => origin >= 0 && (places[origin] = i));
  const [xs, ys] = [frame.xs, frame.ys].map((values) => Float64Array.from(places, (i) => values[i]));
  const { points, shape, nodes, isPath } = find({ xs, ys });
  return { points, shape: shape?.map((i) => places[i]), nodes: nodes?.map((i) => places[i]), isPath };
}

/** Where the reader has taken the lens, if it follows. */
function followed(frame: FullFrame, { pointer, focus }: Attention): Focus | undefined {
  const { scene } = frame.to;
  const i = scene.network.graph.index.get(focus!);
  const point = pointer ?? (i === undefined ? undefined : { x: frame.xs[i], y: frame.ys[i] });
  return point && lensOf(scene)?.follows ? { points: [point] } : undefined;
}

/** `shiftOf`, unless the last call for this slot had the same frame and focus. */
function shiftFor(frame: FullFrame, lens: Lens | undefined, focus: Focus | undefined, slot: number): Shift {
  if (!lens || !focus) return noShift(frame);
  const from = [focus.points, frame.view, frame.xs, frame.ys, frame.sizes, frame.sources];
  if (!equal(lens.known[slot]?.from, from))
    lens.known[slot] = { from, shift: shiftOf(frame, focus, lens.magnification) };
  return lens.known[slot].shift;
}

/** A band along a path, or a disc behind each node in focus. */
function focusMarks({ frame, x, y }: Drawn, scene: Scene, opacity: number, key: string): Mark[] {
  const { nodes = [], isPath } = focusAt(frame, scene) ?? {};
  const points = nodes.filter((i) => frame.opacities[i]).map((i) => [x(frame.xs[i]), y(frame.ys[i])]);
  if (!opacity || points.length === 0) return [];
  const paths = isPath ? [points.flat()] : points.map(([u, v]) => [u, v, u + 0.01, v]);
  const strokeWidth = isPath ? 12 : 24;
  return [
    { type: 'line', role: 'guide', key, paths, stroke: SELECTED, strokeWidth, round: true, opacity: 0.3 * opacity },
  ];
}

/** The structure-aware fisheye. At rest it depends on the props alone, so captures and the server show it too. */
export const tool: NetworkTool = {
  *extend(scene) {
    yield;
    lensOf(scene);
    return scene;
  },
  lens(frame, attention) {
    const { from, to, t, view } = frame;
    const at = ({ scene }: FullFrame['to']): Shift => shiftFor(frame, lensOf(scene), focusAt(frame, scene), 0);
    const isSame = t === 1 || equal(from.scene.props.fisheye, to.scene.props.fisheye);
    const [a, b] = [isSame ? undefined : at(from), at(to)];
    const rest = a ? a.map((value, k) => lerp(value, b[k], t)) : b;
    const { reader, held } = attention;
    if (!reader) return shifted(frame, rest);
    if (!glides.has(reader)) glides.set(reader, new Glide(reader));
    const focus = followed(frame, attention);
    const wanted = focus ? shiftFor(frame, lensOf(to.scene), focus, 1) : rest;
    return shifted(frame, glides.get(reader)!.toward(rest, wanted, held !== undefined, view.width / 2000));
  },
  marks(drawn) {
    const { frame, x, y, pointer } = drawn;
    const { from, to, t, warp, xs, ys } = frame;
    const own = followed(frame, drawn);
    const isSame = equal(from.scene.props.fisheye, to.scene.props.fisheye);
    const under = [
      ...(isSame ? [] : focusMarks(drawn, from.scene, 1 - t, 'last focus')),
      ...focusMarks(drawn, to.scene, isSame ? 1 : t, 'focus'),
    ];
    const focus = own ?? focusAt(frame, to.scene);
    if (!focus || !warp) return [under, []];
    const points = own && pointer ? own.points : focus.points.map((point) => ({ x: x(point.x), y: y(point.y) }));
    const away = xs.map((u, i) => Math.min(...points.map((at) => (x(u) - at.x) ** 2 + (y(ys[i]) - at.y) ** 2)));
    const near = [...to.xs.keys()].filter((i) => away[i] < 80 ** 2).sort((i, j) => away[i] - away[j]);
    const named = [...(focus.nodes ?? []).slice(0, 2 * NAMED), ...near.slice(0, NAMED)];
    return [under, [], named.filter((i) => frame.opacities[i])];
  },
};
