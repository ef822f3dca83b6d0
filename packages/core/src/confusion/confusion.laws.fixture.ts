import fc from 'fast-check';
import { confusion } from './confusion';
import { confusionTransition, type ConfusionState } from './confusion-transition';

const NAMES = ['a', 'b', 'c', 'd', 'e'];
const count = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 9 }), fc.integer({ min: 1, max: 5000 }));

const matrices = fc.shuffledSubarray(NAMES).chain((labels) => {
  const length = { minLength: labels.length, maxLength: labels.length };
  return fc.array(fc.array(count, length), length).map((matrix) => confusion({ matrix, labels }));
});

const FIELDS = {
  confusion: matrices,
  view: fc.constantFrom('fluctuation', 'mosaic', 'heatmap'),
  given: fc.constantFrom('actual', 'predicted'),
  normalize: fc.constantFrom('none', 'row', 'column', 'total'),
  order: fc.constantFrom('labels', 'support', 'error', 'cluster'),
  groups: fc.constantFrom<ConfusionState['groups'][]>(
    {},
    {},
    { ab: ['a', 'b'] },
    { ab: ['a', 'b'], x: ['c', 'e'] },
    { x: ['b', 'c', 'd'] },
  ),
  errorsOnly: fc.boolean(),
  marginals: fc.constantFrom(null, 'actual', 'predicted'),
  shade: fc.constantFrom(undefined, 'outcome', 'residual'),
};

export const states: fc.Arbitrary<ConfusionState> = fc.record(FIELDS);

function between(from: ConfusionState, to: ConfusionState): object {
  const stillOf = (state: ConfusionState) => confusionTransition(state, state).at(0);
  return { transition: confusionTransition(from, to), from: stillOf(from), to: stillOf(to), samples: 4 };
}

const fewFields = fc.subarray(Object.keys(FIELDS) as (keyof ConfusionState)[], { maxLength: 2 });

export const cases = {
  'a confusion matrix, between any two states': fc.tuple(states, states).map(([from, to]) => between(from, to)),
  'a confusion matrix, when one or two things change': fc
    .tuple(states, states, fewFields)
    .map(([from, other, fields]) =>
      between(from, { ...from, ...Object.fromEntries(fields.map((field) => [field, other[field]])) }),
    ),
};
