import { byName, shareAlong, type RacePlan } from '@aquanim/core/race';
import { lerp } from '@aquanim/core/transition';

/** What a whole race needs room for, so that margins and formats stay put while it plays. */
export interface Survey {
  /** Every group, hidden or not, in alphabetical order. */
  groups: string[];
  /** What needs a colour: the groups, and the names that have none and are in sight at some keyframe. */
  classes: string[];
  /** The names that are in sight at some keyframe. */
  cast: string[];
  /** The longest of the names that ever show. */
  longNames: string[];
  /** The least and the greatest value that show, with zero. */
  extremes: [number, number];
  /** How many decimals a bar's number gets. */
  decimals: number;
  /** For each row, the furthest that a bar in it gets along the axis, 0..1. */
  reach: number[];
}

const MOST_NAMES = 30;

/** As few decimals as write every value exactly, or else about four digits for the greatest. */
function decimalsFor(values: readonly number[], greatest: number): number {
  const rough = Math.min(Math.max(3 - Math.floor(Math.log10(greatest || 1)), 0), 20);
  for (let decimals = 0; decimals <= Math.max(rough, 2); decimals++) {
    const scale = 10 ** decimals;
    if (values.every((value) => Math.round(value * scale) / scale === value)) return decimals;
  }
  return rough;
}

export function surveyOf({ keyframes, lineup, stages, at }: RacePlan): Survey {
  const cast = new Set<number>();
  const shown: number[] = [];
  let [low, high] = [0, 0];
  keyframes.values.forEach((column, k) => {
    for (const name of [...(lineup.fixed ?? lineup.standings[k]), ...lineup.pinned]) {
      if (Number.isNaN(column[name])) continue;
      cast.add(name);
      shown.push(column[name]);
      low = Math.min(low, column[name]);
      high = Math.max(high, column[name]);
    }
  });
  const reach: number[] = [];
  const parts = stages.length > 200 ? [0.5, 1] : [0.2, 0.35, 0.5, 0.65, 0.8, 1];
  for (const progress of [0, ...stages.flatMap(({ start, end }) => parts.map((t) => lerp(start, end, t)))]) {
    const frame = at(progress);
    for (const { rank, value } of frame.bars) {
      const row = Math.ceil(rank);
      reach[row] = Math.max(reach[row] ?? 0, shareAlong(frame, Math.max(value, 0)));
    }
  }
  const groups = [...new Set(keyframes.groups)].filter((group) => group !== undefined).sort(byName);
  const namesOf = (list: number[]): string[] => list.map((name) => keyframes.names[name]);
  const loners = [...cast].filter((name) => !keyframes.groups[name]).sort((a, b) => a - b);
  return {
    groups,
    classes: groups.concat(namesOf(loners)),
    cast: namesOf([...cast]),
    longNames: namesOf([...cast])
      .sort((a, b) => b.length - a.length)
      .slice(0, MOST_NAMES),
    extremes: [low, high],
    decimals: decimalsFor(shown, Math.max(high, -low)),
    reach,
  };
}
