import type { RacePlan } from '@aquanim/core/race/bar-race';

/** What a whole race needs room for, so that margins and formats stay put while it plays. */
export interface Survey {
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
const MOST_SAMPLES = 400;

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
  const cast = new Set<string>();
  const shown: number[] = [];
  let [low, high] = [0, 0];
  keyframes.values.forEach((column, k) => {
    for (const name of [...(lineup.fixed ?? lineup.standings[k]), ...lineup.pinned]) {
      if (Number.isNaN(column[name])) continue;
      cast.add(keyframes.names[name]);
      shown.push(column[name]);
      low = Math.min(low, column[name]);
      high = Math.max(high, column[name]);
    }
  });
  const reach: number[] = [];
  const samples = Math.min(stages.length * 8, MOST_SAMPLES);
  for (let i = 0; i <= samples; i++) {
    const { bars, view } = at(i / samples);
    for (const { rank, value } of bars) {
      const row = Math.ceil(rank);
      reach[row] = Math.max(reach[row] ?? 0, (Math.max(value, 0) - view.x) / view.width);
    }
  }
  return {
    longNames: [...cast].sort((a, b) => b.length - a.length).slice(0, MOST_NAMES),
    extremes: [low, high],
    decimals: decimalsFor(shown, Math.max(high, -low)),
    reach,
  };
}
