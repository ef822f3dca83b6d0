import { equal } from '@aquanim/core/input';
import { alongPath, type MorphAxis } from '@aquanim/core/morph';
import { clamp01 } from '@aquanim/core/transition';

/** The most that a line reaches to either side of an axis with no grid, as a share of the plot. */
const REACH = 0.07;

/** The line across axis `a` on which its value is that at `place`, in the plot's units. */
export function pathAcross(axes: readonly MorphAxis[], a: number, place: number): MorphAxis['path'] {
  const { path, grid } = axes[a];
  const [x, y] = alongPath(path, place);
  if (grid)
    return [
      [x, y],
      [x + grid[0], y + grid[1]],
    ];
  // In a bullseye a spoke ends where its arc starts. Each is turned and scaled about the centre to cross the other.
  const [arc, spoke] = [axes[a & ~1].path, axes[a | 1]?.path];
  if (arc.length > 2 && equal(arc[0], spoke?.[1])) {
    const [u, v] = arc[0].map((value) => value - 0.5);
    const [cos, sin] = [(x - 0.5) * u + (y - 0.5) * v, (y - 0.5) * u - (x - 0.5) * v].map(
      (part) => part / (u * u + v * v),
    );
    return axes[a ^ 1].path.map(([px, py]) => [
      0.5 + (px - 0.5) * cos - (py - 0.5) * sin,
      0.5 + (px - 0.5) * sin + (py - 0.5) * cos,
    ]);
  }
  const [[x0, y0], [x1, y1]] = [-0.01, 0.01].map((step) => alongPath(path, place + step));
  const reach = Math.min(REACH, 0.35 / axes.length) / Math.hypot(x1 - x0, y1 - y0);
  return [-reach, reach].map((step) => [clamp01(x + step * (y1 - y0)), clamp01(y - step * (x1 - x0))]);
}
