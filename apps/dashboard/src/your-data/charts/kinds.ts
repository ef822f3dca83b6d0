import {
  AnimatedBarRace,
  AnimatedHistogram,
  AnimatedLineChart,
  AnimatedNetwork,
  AnimatedShares,
  AnimatedStackedBars,
  ConfusionMosaic,
  LineDensity,
  MorphChart,
} from 'aquanim';
import { confusionInput, raceRows, type ReadReport, type Table } from 'aquanim/data';
import type { ElementType } from 'react';
import { confusionPlan } from './confusion';
import { densityPlan } from './density';
import { histogramPlan, morphPlan, stackedPlan } from './from-rows';
import { linePlan } from './line';
import { isNetwork, networkPlan } from './network';
import type { ChartKind, Choices, Plan } from './plan';
import { racePlan } from './race';
import { sharesPlan } from './shares';

interface Kind {
  label: string;
  /** The component, under the name that it is imported by. */
  component: Record<string, ElementType>;
  plan(table: Table, choices: Choices): Plan;
}

export const KINDS: Record<ChartKind, Kind> = {
  race: { label: 'Race', component: { AnimatedBarRace }, plan: racePlan },
  histogram: { label: 'Histogram', component: { AnimatedHistogram }, plan: histogramPlan },
  stacked: { label: 'Bars', component: { AnimatedStackedBars }, plan: stackedPlan },
  shares: { label: 'Shares', component: { AnimatedShares }, plan: sharesPlan },
  confusion: { label: 'Confusion', component: { ConfusionMosaic }, plan: confusionPlan },
  morph: { label: 'Morph', component: { MorphChart }, plan: morphPlan },
  line: { label: 'Lines', component: { AnimatedLineChart }, plan: linePlan },
  density: { label: 'Density', component: { LineDensity }, plan: densityPlan },
  network: { label: 'Network', component: { AnimatedNetwork }, plan: networkPlan },
};

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const doubts = ({ guesses }: ReadReport, ...options: string[]): boolean =>
  guesses.some(({ option, certainty }) => options.includes(option) && certainty === 'unsure');

/** The chart that a table most likely wants. */
export function guessKind(table: Table): ChartKind {
  if (isNetwork(table)) return 'network';
  const race = attempt(() => raceRows(table));
  const isRace = race && !doubts(race, 'time', 'layout', 'name') && new Set(race.map((row) => row.name)).size > 1;
  const results = attempt(() => confusionInput(table));
  if (results && !doubts(results, 'actual', 'predicted') && !(isRace && results.matrix)) return 'confusion';
  const isSeries = race?.guesses.some(({ value }) => value === 'row-per-time') && table.columns.length < 5;
  if (isRace && !(isSeries && table.rows.length > 200) && new Set(race.map((row) => row.time)).size > 1) return 'race';
  return table.rows.length <= 30 && table.columns.length > 1 ? 'stacked' : 'histogram';
}
