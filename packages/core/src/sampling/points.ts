import { refuse } from '../input/errors';
import type { ClassPoints } from '../paint/scheme';

export function checkPoints(points: ClassPoints): void {
  const { x, y, group } = points ?? {};
  if (x?.length === undefined || y?.length !== x.length || (group && group.length !== x.length)) {
    refuse("The points' x, y and group", 'lists of one length', [x?.length, y?.length, group?.length]);
  }
}

export function positive(name: string, value: number): number {
  return typeof value === 'number' && value > 0 && value < Infinity ? value : refuse(name, 'a number above 0', value);
}

export function counting(name: string, value: number): number {
  return Number.isInteger(value) && value > 0 ? value : refuse(name, 'a whole number above 0', value);
}

export function atLeastZero(name: string, value: number): number {
  return typeof value === 'number' && value >= 0 ? value : refuse(name, 'a number, 0 or more', value);
}

/** The most cells along a side of a grid. */
export const MOST_CELLS = 2048;
