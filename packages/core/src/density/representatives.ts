import type { Rect } from '../liquid/rect';
import { valueAt, type Path } from './search';

/** Series are compared on a grid of their own, so that the choice does not depend on the chart's size. */
const COLUMNS = 32;
const ROWS = 64;
/** Two picks are further apart than this share of the plot's height, on average. */
const APART = 0.1;

/** The row of each series in each column, from 1. 0 where it has no value in view. */
export function profilesOf(paths: readonly Path[], { x, y, width, height }: Rect): Uint8Array {
  const profiles = new Uint8Array(paths.length * COLUMNS);
  paths.forEach((path, s) => {
    for (let column = 0; column < COLUMNS; column++) {
      const up = (valueAt(path, x + (width * column) / (COLUMNS - 1)) - y) / height;
      if (up >= 0 && up <= 1) profiles[s * COLUMNS + column] = 1 + Math.round(up * (ROWS - 1));
    }
  });
  return profiles;
}

/** Up to `count` of the `chosen` series: those that run through the densest places, each well apart from the rest. */
export function representativesOf(profiles: Uint8Array, chosen: readonly number[], count: number): number[] {
  const crowd = new Uint32Array(COLUMNS * (ROWS + 1));
  for (const s of chosen) for (let c = 0; c < COLUMNS; c++) crowd[profiles[s * COLUMNS + c] * COLUMNS + c]++;
  crowd.fill(0, 0, COLUMNS);
  const scores = chosen.map((s) => {
    let sum = 0;
    for (let c = 0; c < COLUMNS; c++) sum += crowd[profiles[s * COLUMNS + c] * COLUMNS + c];
    return sum;
  });
  const isNear = (a: number, b: number): boolean => {
    let sum = 0;
    let shared = 0;
    for (let c = 0; c < COLUMNS; c++) {
      const p = profiles[a * COLUMNS + c];
      const q = profiles[b * COLUMNS + c];
      if (p && q) {
        sum += Math.abs(p - q);
        shared++;
      }
    }
    return a === b || sum / shared <= APART * (ROWS - 1);
  };
  const picks: number[] = [];
  while (picks.length < count) {
    let best = -1;
    for (let i = 0; i < chosen.length; i++)
      if ((best < 0 || scores[i] > scores[best]) && !picks.some((pick) => isNear(pick, chosen[i]))) best = i;
    if (best < 0) break;
    picks.push(chosen[best]);
  }
  return picks;
}
