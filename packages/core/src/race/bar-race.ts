import { refuse } from '../input/errors';
import type { Keyframes } from './keyframes';
import type { RaceOptions } from './options';
import { crossing, passes, type Overtake } from './overtakes';
import { planRace, type BarRace, type RacePlan } from './plan';
import type { Step } from './steps';
import { timeAt } from './timeline';

/** Adds what happens in a race to its plan. The chart draws none of it, so it stays out of the chart's bundle. */
export function withEvents(plan: RacePlan): BarRace {
  const { keyframes, steps, progressAtPosition, duration, stages, at, captions, progressAt } = plan;
  const events = (pairsOf: (step: Step) => [number, number][]): (() => Overtake[]) => {
    let found: Overtake[] | undefined;
    const eventsOf = (step: Step, k: number): Overtake[] =>
      pairsOf(step).map((pair) => {
        const time = k + crossing(step.leg, ...pair);
        const [name, passed] = pair.map((each) => keyframes.names[each]);
        return { name, passed, time, date: timeAt(keyframes, time)!, progress: progressAtPosition(time) };
      });
    return () => (found ??= steps.flatMap(eventsOf).sort((a, b) => a.time - b.time));
  };
  return {
    duration,
    stages,
    at,
    keyframes,
    captions,
    progressAt,
    overtakes: events(({ leg }) => passes(leg)),
    leadChanges: events(({ leg: { from, to } }) =>
      from.length && to.length && from[0] !== to[0] ? [[to[0], from[0]]] : [],
    ),
  };
}

/** Plans a bar race. Each frame depends on its progress alone, and costs in proportion to the bars in sight. */
export function barRace(keyframes: Keyframes, options?: RaceOptions): BarRace {
  if (!Array.isArray(keyframes?.values)) refuse('keyframes', 'the result of keyframes()', keyframes);
  return withEvents(planRace(keyframes, options));
}
