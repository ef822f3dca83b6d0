import { equal } from '../input/equal';
import { lerp } from '../transition/transition';
import type { MorphBackdrop, MorphRail } from './frame';
import type { MorphAxis } from './representation';
import type { FieldScale } from './scale';

/** The place at `share` of the way along an axis's path. */
export function alongPath(path: MorphAxis['path'], share: number): [x: number, y: number] {
  const position = share * (path.length - 1);
  const i = Math.max(Math.min(Math.floor(position), path.length - 2), 0);
  const [a, b] = [path[i], path[i + 1]];
  return [lerp(a[0], b[0], position - i), lerp(a[1], b[1], position - i)];
}

export function railOf({ field, label, path }: MorphAxis): MorphRail {
  return { field: field ?? label, path, opacity: 1 };
}

/** Whether two backdrops have the same field on the same line as their axis `a`, whatever its domain. */
export function sharesAxis(first: MorphBackdrop, last: MorphBackdrop, a: number): boolean {
  const [was, is] = [first, last].map(
    ({ axes, square }) => axes?.[a] && [railOf(axes[a]), axes[a].grid, axes[a].isLog, !square],
  );
  return equal(was, is);
}

/** The domain on which a value lies `t` of the way from its place on one domain to its place on another. */
export function blendDomains(from: FieldScale, to: FieldScale, t: number): MorphAxis['domain'] {
  const [a, b] = [from, to].map(({ domain, isLog }) => domain.map(isLog ? Math.log : Number));
  const share = t / lerp((b[1] / 2 - b[0] / 2) / (a[1] / 2 - a[0] / 2), 1, t);
  const end = (i: number) => (to.isLog ? Math.exp : Number)(lerp(a[i], b[i], share));
  return [end(0), end(1)];
}

export function blendPaths(a: MorphAxis['path'], b: MorphAxis['path'], t: number): MorphAxis['path'] {
  const length = Math.max(a.length, b.length);
  return Array.from({ length }, (_, i) => {
    const [start, end] = [a, b].map((path) => alongPath(path, i / (length - 1)));
    return [lerp(start[0], end[0], t), lerp(start[1], end[1], t)];
  });
}

/** Moves each axis to where the same field lies next, which shows how two representations relate. The rest fade. */
export function morphRails(from: readonly MorphRail[], to: readonly MorphRail[]): (t: number) => MorphRail[] {
  const fields = new Set([...to, ...from].map(({ field }) => field));
  const pairs = [...fields].flatMap((field) => {
    // Rails that have all but left are dropped, or interruptions would pile them up.
    const [before, after] = [from, to].map((rails) => rails.filter((r) => r.field === field && r.opacity > 0.004));
    return Array.from({ length: Math.max(before.length, after.length) }, (_, i) => [
      before[i] ?? { ...(before[0] ?? after[i]), opacity: 0 },
      after[i] ?? { ...(after[0] ?? before[i]), opacity: 0 },
    ]);
  });
  return (t) =>
    pairs.map(([a, b]) => ({
      field: b.field,
      path: blendPaths(a.path, b.path, t),
      opacity: lerp(a.opacity, b.opacity, t),
    }));
}
