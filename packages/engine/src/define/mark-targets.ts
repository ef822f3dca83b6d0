import { boundsOf, contains } from '@aquanim/core/liquid';
import { bleedOf, cornersOf, markBox, padded, type Leaf, type Mark } from '@aquanim/core/marks';
import { clamp01, lerp } from '@aquanim/core/transition';
import type { Target } from '../drawing/drawing';
import type { Point } from '../page/page';
import { isVisible } from '../paint/svg-node';
import type { Measure } from '../text/measure';

/** The pixels by which the pointer may miss a line, or a mark that is too thin to hit. */
const REACH = 4;

/** A datum with the marks that stand for it. */
export interface MarkTarget<D> extends Target<D> {
  marks: Leaf[];
}

/** A target for each datum that shows. Marks share one if they carry the same object, or are in a group that does. */
export function targetsOf<D>(marks: readonly Mark[], measure: Measure): MarkTarget<D>[] {
  const targets = new Map<unknown, MarkTarget<D>>();
  const keys = new Set<string>();
  const visit = (mark: Mark, outer?: Mark): void => {
    const owner = mark.datum === undefined ? outer : mark;
    if (!isVisible(mark)) return;
    if (mark.type === 'group') return mark.marks.forEach((inner) => visit(inner, owner));
    const box = owner && markBox(mark, measure);
    if (!box) return;
    const identity = Object(owner.datum) === owner.datum ? owner.datum : owner;
    const known = targets.get(identity);
    if (known) return void Object.assign(known, { box: boundsOf([known.box, box]) }).marks.push(mark);
    let { key } = owner;
    while (keys.has(key)) key += '+';
    keys.add(key);
    targets.set(identity, { key, datum: owner.datum as D, box, marks: [mark] });
  };
  for (const mark of marks) visit(mark);
  return [...targets.values()];
}

/** How far a point is from a mark's ink. */
function distanceTo(mark: Leaf, { x, y }: Point, measure: Measure): number {
  const paths = 'paths' in mark ? mark.paths : [cornersOf(markBox(mark, measure)!)];
  let [least, winding] = [Infinity, 0];
  for (const points of paths) {
    for (let i = 0; i < points.length - (mark.type === 'line' ? 2 : 0); i += 2) {
      const next = (i + 2) % points.length;
      const [ax, ay, bx, by] = [points[i] - x, points[i + 1] - y, points[next] - x, points[next + 1] - y];
      const along = clamp01((ax * (ax - bx) + ay * (ay - by)) / ((bx - ax) ** 2 + (by - ay) ** 2));
      least = Math.min(least, Math.hypot(lerp(ax, bx, along), lerp(ay, by, along)));
      if (ay > 0 !== by > 0 && ax * by > bx * ay === by > ay) winding += by > ay ? 1 : -1;
    }
  }
  return winding && mark.type !== 'line' ? 0 : Math.max(least - bleedOf(mark), 0);
}

/** The topmost target under a point, or else the nearest within reach. */
export function pickTarget<D>(targets: MarkTarget<D>[], point: Point, measure: Measure): Target<D> | undefined {
  let [found, least]: [Target<D> | undefined, number] = [undefined, REACH];
  for (const target of targets) {
    if (!contains(padded(target.box, 4 * REACH), point.x, point.y)) continue;
    for (const mark of target.marks) {
      const distance = distanceTo(mark, point, measure);
      if (distance <= least) [found, least] = [target, distance];
    }
  }
  return found;
}
