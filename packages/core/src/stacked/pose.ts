import type { Rect } from '../liquid/rect';
import { mix } from '../paint/theme';
import { clamp01, ease, lerp } from '../transition/transition';
import type { StackedFrame, StackedLiquid } from './frame';
import type { Scene, Slot } from './scene';

/** How far along each kind of change is, 0..1. A stage moves one of them. */
export interface Pose {
  /** The places that bars and series enter open up. */
  open: number;
  /** The values go from old to new. */
  fill: number;
  /** Series drain from their old place in a bar into their new one. */
  pipe: number;
  /** Bars drain from their old place into their new one. */
  transfer: number;
  /** The places that were left close up. */
  close: number;
  /** Lengths go from values to shares. */
  normalise: number;
  /** Segments narrow into columns of their own. */
  narrow: number;
  /** Those columns drop to the axis. */
  drop: number;
}

/** An upright frame less its view and scope. `left` and `right` are the ends of the category axis. */
export interface Picture extends Pick<StackedFrame, 'liquids' | 'categories' | 'series' | 'unit' | 'isShare'> {
  left: number;
  right: number;
}

const BAR_WIDTH = 0.8;
const TURN_MS = 600;

/** The time that `moves` bars take to move in turn. The more there are, the closer they follow each other. */
export function transferMs(moves: number): number {
  return Math.min(TURN_MS + 180 * (moves - 1), 1400);
}

function turnProgress(turn: number, moves: number, t: number): number {
  if (moves === 1 || t === 1) return t;
  const length = TURN_MS / transferMs(moves);
  return ease(clamp01((t - ((1 - length) * turn) / (moves - 1)) / length));
}

/** Of a mover's two places, the one that closes is the empty one: the new one, if it has not `moved`. */
const openness = ({ from, to, turn }: Slot, { open, close }: Pose, moved: number): number =>
  (from < 0 ? open : 1) * ((turn < 0 || moved ? to : from) < 0 ? 1 - close : 1);
/** The share of a liquid that is in this place, when `moved` of it has gone from its old place to its new one. */
const held = ({ turn, from }: Slot, moved: number): number => (turn < 0 ? 1 : from < 0 ? moved : 1 - moved);
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** What a moving bar's place holds. The bar drains and fills segment by segment, from the axis outwards. */
function inTransfer(lengths: number[], bay: Slot, moved: number): number[] {
  if (moved === 0 || moved === 1) return lengths.map((length) => length * held(bay, moved));
  let gone = moved * sum(lengths.map(Math.abs));
  return lengths.map((length) => {
    const part = length && clamp01(gone / Math.abs(length));
    gone -= Math.abs(length);
    return length * held(bay, part);
  });
}

/** Lays a scene out in a pose. `scales` are the lengths of a value of 1 and of a share of 1, in a full-width bar. */
export function pictureOf(
  { bays, layers, moves, bars, series, recolours }: Scene,
  pose: Pose,
  scales = [1, 1],
): Picture {
  const { fill, normalise, narrow } = pose;
  const fills = series.map(({ colors }) => mix(...colors, pose[recolours]));
  const lanes = layers.map((layer) => openness(layer, pose, 1));
  const laneWidth = BAR_WIDTH / Math.max(sum(lanes), 1);
  const width = lerp(BAR_WIDTH, laneWidth, narrow);
  const stretch = BAR_WIDTH / width;
  const liquids = new Map<string, StackedLiquid & { rects: Rect[] }>();
  const categories: Picture['categories'][number][] = [];
  // The gaps for moving bars open from the middle outwards, which halves how far the others are pushed.
  const left = (moves * (pose.close - pose.open)) / 2 || 0;
  let edge = left;

  bays.forEach((bay) => {
    const size = openness(bay, pose, pose.transfer);
    if (size === 0) return;
    const { cells, totals } = bars[bay.id];
    const values = cells.map(({ values: [was, is] }) => lerp(was ?? 0, is ?? 0, fill));
    const shares = cells.map((cell) => lerp(...cell.shares, fill));
    const whole = layers.map(
      (layer) =>
        lerp(values[layer.id] * scales[0], shares[layer.id] * scales[1], normalise) * stretch * held(layer, pose.pipe),
    );
    const moved = bay.turn < 0 ? 0 : turnProgress(bay.turn, moves, pose.transfer);
    const lengths = bay.turn < 0 ? whole : inTransfer(whole, bay, moved);
    let [x, above, below] = [edge + (size - BAR_WIDTH) / 2, 0, 0];
    layers.forEach((layer, i) => {
      const [length, { id }] = [lengths[i], layer];
      const { key, values: ends } = cells[id];
      const exists = (ends[0] !== null && fill < 1) || (ends[1] !== null && fill > 0);
      // A value of zero keeps a rectangle with no length, so that a reader can still reach it.
      const isZero = exists && values[id] === 0 && held(layer, pose.pipe) * held(bay, moved) >= 0.5;
      if (length !== 0 || isZero) {
        const total = lerp(...totals, fill);
        const datum = { category: bay.name, series: layer.name, value: values[id], share: shares[id], total };
        if (!liquids.has(key)) liquids.set(key, { key, rects: [], datum, fill: fills[id] });
        const y = (length < 0 ? below : above) * (1 - pose.drop) + Math.min(length, 0) || 0;
        liquids.get(key)!.rects.push({ x, y, width, height: Math.abs(length) });
      }
      if (length < 0) below += length;
      else above += length;
      x += narrow * lanes[i] * laneWidth;
    });
    categories.push({ key: bay.key, name: bay.name, position: edge + size / 2, opacity: size });
    edge += size;
  });

  const isShare = normalise >= 0.5 && categories.length > 0;
  return {
    liquids: [...liquids.values()],
    categories,
    series: series.map(({ name, isBaseline: [was, is] }, id) => ({
      name,
      fill: fills[id],
      emphasis: lerp(+was, +is, pose.pipe),
    })),
    unit: stretch * scales[+isShare],
    isShare,
    left,
    right: edge,
  };
}
