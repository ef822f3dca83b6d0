import { equal } from '../input/equal';
import { lerp } from '../transition/transition';
import { PolygonList, STRIDE, type MorphFrame, type MorphLook, type MorphPaint, type MorphPolygons } from './frame';
import { equalise, lineUp } from './outline';

/**
 * Which of `fewer` polygons the `i`th of `more` is matched with. `'proportional'` shares them out evenly (the
 * paper's equation 2), and `'last'` pairs them in order and gives the last one all that are left (its equation 1).
 */
export type MatchRule = 'proportional' | 'last';

/** Two frames with the same rows, polygons and points, ready to be blended. */
export interface Pairing extends MorphPolygons {
  keys: readonly string[];
  /** Where `points` end up. */
  targets: Float64Array;
  looks: [MorphLook, MorphLook][];
}

/** Fainter than this leaves no ink. */
const UNSEEN = 0.004;

/** A row's polygons. Those that have all but left are dropped, or interruptions would pile them up. */
function polygonsOf({ rowStarts, looks, lookOf }: MorphFrame, row: number | undefined, isLeaving?: boolean): number[] {
  const polygons: number[] = [];
  if (row === undefined) return polygons;
  for (let p = rowStarts[row]; p < rowStarts[row + 1]; p++) {
    if (!isLeaving || looks[lookOf[p]].opacity > UNSEEN) polygons.push(p);
  }
  return polygons;
}

/** Where a polygon's points are in a frame. */
function outlineOf({ starts, points, targets, looks, lookOf }: MorphFrame, polygon: number): number[] {
  const { travelled } = looks[lookOf[polygon]];
  const outline: number[] = [];
  for (let i = starts[polygon]; i < starts[polygon + 1]; i++) outline.push(lerp(points[i], targets[i], travelled));
  return outline;
}

/** A blend without the colours that have all but left it, which a stream of interruptions would keep for ever. */
function pruned(paint: MorphPaint, share = 1): MorphPaint {
  if (typeof paint === 'string' || 'table' in paint) return paint;
  const [older, newer, t] = paint;
  return share * (1 - t) > UNSEEN ? [pruned(older, share * (1 - t)), newer, t] : newer;
}

const halfTurnsOf = (a: MorphLook, b: MorphLook): number => Math.round((b.angle - a.angle) / Math.PI) || 0;

const hasOnlyDots = ({ points, lookOf, looks }: MorphFrame): boolean =>
  points.length === STRIDE * lookOf.length && looks.every(({ angle }) => Number.isNaN(angle));

/** Matches rows by key and their polygons by `match`. A row that is at only one end fades in or out in place. */
export function pairUp(from: MorphFrame, to: MorphFrame, match: MatchRule, align: boolean): Pairing {
  const looks: [MorphLook, MorphLook][] = [];
  const known = new Map<number, number>();
  const lookCount = Math.max(from.looks.length, to.looks.length);

  /** The look of two paired polygons. `clear` has 1 where they start clear, and 2 where they end so. */
  const lookFor = (first: MorphFrame, p: number, second: MorphFrame, q: number, clear: number): number => {
    const kind = clear + (first === from ? 0 : 4) + (second === to ? 0 : 8);
    const id = (first.lookOf[p] * lookCount + second.lookOf[q]) * 16 + kind;
    const found = known.get(id);
    if (found !== undefined) return found;
    const [a, b] = [first.looks[first.lookOf[p]], second.looks[second.lookOf[q]]];
    const angle = Number.isNaN(b.angle) ? a.angle : b.angle - halfTurnsOf(a, b) * Math.PI;
    const paint = pruned(a.paint);
    known.set(id, looks.length);
    looks.push([
      { ...a, paint, opacity: clear & 1 ? 0 : a.opacity, angle: Number.isNaN(a.angle) ? angle : a.angle },
      { ...b, paint: a === b ? paint : b.paint, opacity: clear & 2 ? 0 : b.opacity, angle },
    ]);
    return looks.length - 1;
  };

  // The largest tables are the same dots in new places, which need no matching.
  if (hasOnlyDots(from) && hasOnlyDots(to) && equal(from.rowStarts, to.rowStarts) && equal(from.keys, to.keys)) {
    const points = from.points.slice();
    const lookOf = to.lookOf.slice();
    for (let p = 0; p < lookOf.length; p++) {
      const { travelled } = from.looks[from.lookOf[p]];
      for (let i = p * STRIDE; travelled && i < (p + 1) * STRIDE; i++)
        points[i] = lerp(points[i], from.targets[i], travelled);
      lookOf[p] = lookFor(from, p, to, p, 0);
    }
    return { rowStarts: to.rowStarts, starts: to.starts, points, lookOf, keys: to.keys, looks, targets: to.points };
  }

  const list = new PolygonList(from.keys.length + to.keys.length);
  const keys: string[] = [];
  const targets: number[] = [];
  const addRow = (key: string, before: number[], after: number[]): void => {
    const count = Math.max(before.length, after.length);
    const [first, second] = [before.length ? from : to, after.length ? to : from];
    const [starts, ends] = [before.length ? before : after, after.length ? after : before];
    const partner = (polygons: number[], i: number) =>
      polygons[match === 'last' ? Math.min(i, polygons.length - 1) : Math.floor((i * polygons.length) / count)];
    for (let i = 0; i < count; i++) {
      const [p, q] = [partner(starts, i), partner(ends, i)];
      // Copies of one polygon would be darker than it, so all but the first are clear at that end.
      const isClearBefore = before.length === 0 || p === partner(starts, i - 1);
      const isClearAfter = after.length === 0 || q === partner(ends, i - 1);
      const look = lookFor(first, p, second, q, (isClearBefore ? 1 : 0) + (isClearAfter ? 2 : 0));
      const halfTurns = halfTurnsOf(first.looks[first.lookOf[p]], second.looks[second.lookOf[q]]);
      const source = outlineOf(first, p);
      let target = outlineOf(second, q);
      // A mark turns the shorter way: half a turn less, with its offsets reversed, is the same picture.
      if (halfTurns % 2) target = target.map((value, k) => (k % STRIDE < 2 ? value : -value));
      const length = Math.max(source.length, target.length);
      const start = equalise(source, length);
      let end = equalise(target, length);
      if (align && Math.min(source.length, target.length) > STRIDE) end = lineUp(end, start);
      list.add(start, length, look);
      for (let k = 0; k < length; k++) targets.push(end[k]);
    }
    list.endRow();
    keys.push(key);
  };

  const unmatched = new Map(from.keys.map((key, row) => [key, row]));
  to.keys.forEach((key, row) => {
    addRow(key, polygonsOf(from, unmatched.get(key)), polygonsOf(to, row));
    unmatched.delete(key);
  });
  for (const [key, row] of unmatched) {
    const leaving = polygonsOf(from, row, true);
    if (leaving.length > 0) addRow(key, leaving, []);
  }
  return { ...list.pack(), keys, looks, targets: new Float64Array(targets) };
}
