import fc from 'fast-check';
import type { StackedState } from './state';
import { resumeStacked, stackedTransition } from './transition';

const SERIES = ['a', 'b', 'c', 'd'];
const value = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 1, max: 90 }).map((n) => n / 7) },
  { weight: 2, arbitrary: fc.integer({ min: -40, max: -1 }).map((n) => n / 3) },
  fc.constant(0),
  fc.constant(null),
);

/** Every part of a state, each free to vary by itself: values are looked up by name. */
const parts = fc.record({
  categories: fc.shuffledSubarray(['0', '1', '2', '3', '4']),
  series: fc.shuffledSubarray(SERIES, { minLength: 1 }),
  cells: fc.array(value, { minLength: 20, maxLength: 20 }),
  scale: fc.constantFrom(1, 1, 1, 1e-4, 1e7),
  layout: fc.constantFrom('stacked' as const, 'grouped' as const, 'percent' as const),
  baseline: fc.constantFrom(null, ...SERIES),
});
type Parts = typeof parts extends fc.Arbitrary<infer T> ? T : never;

function stateOf({ cells, scale, ...state }: Parts, isTurned: boolean): StackedState {
  const values = state.categories.map((category) =>
    state.series.map((name) => {
      const cell = cells[4 * Number(category) + SERIES.indexOf(name)];
      return cell && cell * scale;
    }),
  );
  return { ...state, values, orientation: isTurned ? 'horizontal' : 'vertical' };
}

function caseOf(first: Parts, last: Parts, isTurned: boolean) {
  const [from, to] = [stateOf(first, isTurned), stateOf(last, isTurned)];
  const [start, end] = [from, to].map((state) => stackedTransition(state, state).at(0));
  return { transition: stackedTransition(from, to), from: start, to: end, samples: 4 };
}

const FIELDS = ['categories', 'series', 'cells', 'layout', 'baseline'] as const;

const statePairs = fc.tuple(parts, parts, fc.boolean());

export const cases = {
  'stacked bars, sent elsewhere in mid-flight, twice': fc
    .tuple(
      statePairs,
      fc.array(fc.tuple(parts, fc.subarray([...FIELDS]), fc.integer({ min: 0, max: 9 })), {
        minLength: 2,
        maxLength: 2,
      }),
    )
    .map(([[first, second, isTurned], turns]) => {
      let result = caseOf(first, second, isTurned);
      for (const [other, fields, tenths] of turns) {
        const changes = Object.fromEntries(fields.map((field) => [field, other[field]]));
        const goal = stateOf({ ...second, cells: other.cells, ...changes }, isTurned);
        const { start = 0, end = 0 } =
          result.transition.stages.find(({ name }) => name === (tenths % 3 ? 'fill' : 'open')) ?? {};
        const from = result.transition.at(start + ((end - start) * tenths) / 10);
        const transition = resumeStacked(from, goal);
        if (transition) result = { ...result, transition, from, to: stackedTransition(goal, goal).at(0) };
      }
      return result;
    }),
  'stacked bars, between any two states': statePairs.map((drawn) => caseOf(...drawn)),
  'stacked bars, with one or two things changed': fc
    .tuple(statePairs, fc.subarray([...FIELDS], { minLength: 1, maxLength: 2 }))
    .map(([[first, other, isTurned], fields]) => {
      const changes = Object.fromEntries(fields.map((field) => [field, other[field]]));
      return caseOf(first, { ...first, ...changes }, isTurned);
    }),
};
