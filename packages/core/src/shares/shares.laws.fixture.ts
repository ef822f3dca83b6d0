import fc from 'fast-check';
import type { SharesState } from './state';
import { sharesTransition } from './transition';

const KEYS = ['a', 'b', 'c', 'd', 'e', 'f'];
const parts = fc.record({
  keys: fc.shuffledSubarray(KEYS),
  values: fc.array(fc.constantFrom(0, 0.01, 1, 1, 2, 3, 5, 8, 40), { minLength: 6, maxLength: 6 }),
  paths: fc.array(fc.constantFrom([], ['x'], ['y'], ['x', 'z']), { minLength: 6, maxLength: 6 }),
  layout: fc.constantFrom(...(['treemap', 'treemap', 'pie', 'donut', 'stack', 'bars'] as const)),
  aspect: fc.constantFrom(0.3, 1, 1.6, 5),
  order: fc.constantFrom('descending' as const, 'data' as const),
});
type Parts = typeof parts extends fc.Arbitrary<infer T> ? T : never;

const stateOf = ({ keys, values, paths, ...rest }: Parts): SharesState => ({
  ...rest,
  items: keys.map((key) => ({ key, value: values[KEYS.indexOf(key)], path: paths[KEYS.indexOf(key)] })),
});

export const cases = {
  'shares, with any of their parts changed': fc
    .tuple(parts, parts, fc.subarray(['keys', 'values', 'paths', 'layout', 'aspect', 'order'] as const))
    .map(([first, other, fields]) => {
      const changes = Object.fromEntries(fields.map((field) => [field, other[field]]));
      const states = [stateOf(first), stateOf({ ...first, ...changes })];
      const [from, to] = states.map((state) => sharesTransition(state, state).at(0));
      return { transition: sharesTransition(states[0], states[1]), from, to, samples: 3 };
    }),
};
