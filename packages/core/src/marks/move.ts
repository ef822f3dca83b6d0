import type { Mark, Points } from './mark';

/** Marks scaled about the origin, text too, and then shifted. */
export function moveMarks(marks: readonly Mark[], dx: number, dy: number, scale = 1): Mark[] {
  if (!dx && !dy && scale === 1) return marks as Mark[];
  const points = (list: Points): Points => Array.from(list, (value, i) => value * scale + (i % 2 ? dy : dx));
  const moved = <T extends object>(mark: T): T => {
    // A group that makes its marks lazily moves itself, and so need not make them.
    const own = (mark as { moved?(dx: number, dy: number, scale: number): T }).moved?.(dx, dy, scale);
    if (own) return own;
    const copy = { ...mark } as Record<string, never>;
    const change = (key: string, by: (value: never) => unknown): unknown =>
      copy[key] !== undefined && (copy[key] = by(copy[key]) as never);
    change('x', (x: number) => x * scale + dx);
    change('y', (y: number) => y * scale + dy);
    for (const key of ['width', 'height', 'size', 'radius']) change(key, (size: number) => size * scale);
    change('paths', (paths: Points[]) => paths.map(points));
    change('mask', points);
    change('clip', moved);
    change('marks', (inner: Mark[]) => inner.map(moved));
    return copy as T;
  };
  return marks.map(moved);
}
