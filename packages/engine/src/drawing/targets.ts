import { contains, type Rect } from '@aquanim/core/liquid';
import type { Direction, PlacedFrame, Target, Targets } from './drawing';

/** How far `to` lies from `from` in a direction, counting a step aside as worse. Infinity if it is not that way. */
function distance(from: Rect, to: Rect, direction: Direction): number {
  const dx = to.x + to.width / 2 - from.x - from.width / 2;
  const dy = to.y + to.height / 2 - from.y - from.height / 2;
  const across = direction === 'left' || direction === 'right';
  const ahead = (across ? dx : dy) * (direction === 'left' || direction === 'up' ? -1 : 1);
  return ahead > 0.01 ? ahead + (across ? 0.01 * Math.abs(dy) : 100 * Math.abs(dx)) : Infinity;
}

/** The target that an arrow key leads to from the one at `index`. */
type Walk = <D>(targets: readonly Target<D>[], index: number, direction: Direction) => Target<D> | undefined;

/** Left and right go to the next column, and up and down keep to a column where they can. */
export const byPlace: Walk = (targets, index, direction) => {
  const distances = targets.map(({ box }) => distance(targets[index].box, box, direction));
  const least = distances.reduce((a, b) => Math.min(a, b));
  return least < Infinity ? targets[distances.indexOf(least)] : undefined;
};

/** All arrows walk the list, as suits a single row or column of bars. */
const inOrder: Walk = (targets, index, direction) =>
  targets[index + (direction === 'left' || direction === 'up' ? -1 : 1)];

/** Targets from a list, of which the last is on top. */
export function listed<F, L, D>(
  list: (placed: PlacedFrame<F, L>) => readonly Target<D>[],
  walk = inOrder,
): Targets<F, L, D> {
  return {
    pick: (placed, { x, y }) => list(placed).findLast((target) => contains(target.hit ?? target.box, x, y)),
    find: (placed, key) => list(placed).find((target) => target.key === key),
    linked: (placed, link) => list(placed).find((target) => (target.link ?? target.key) === link),
    step(placed, key, direction) {
      const targets = list(placed);
      const index = targets.findIndex((target) => target.key === key);
      if (direction === 'last') return targets.at(-1);
      if (direction === 'first' || index < 0) return targets[0];
      return walk(targets, index, direction);
    },
  };
}
