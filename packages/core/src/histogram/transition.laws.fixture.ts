import fc from 'fast-check';
import { histogramOf } from './state';
import { tally } from './tally';
import { histogramTransition, planHistogram, resumeHistogram } from './transition';

const rows = fc.array(
  fc.record({ x: fc.integer({ min: -30, max: 90 }).map((n) => n / 7), kind: fc.constantFrom('a', 'b', 'selected') }),
  { maxLength: 30, size: 'max' },
);
const range = fc.tuple(fc.integer({ min: -6, max: 8 }), fc.integer({ min: 1, max: 9 })).map(([x, w]) => [x, x + w]);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const unevenEdges = fc
  .uniqueArray(fc.integer({ min: -6, max: 14 }), { minLength: 2, maxLength: 6 })
  .map((edges) => edges.sort((a, b) => a - b));
const plain = fc.record({ bins: fc.integer({ min: 1, max: 9 }), selection: maybe(range) });
const settings = fc.record({
  bins: fc.oneof(fc.integer({ min: 1, max: 9 }), unevenEdges, fc.constant(undefined)),
  domain: maybe(range),
  selection: maybe(range),
  selections: maybe(fc.array(fc.record({ range }), { maxLength: 2 })),
  showShare: fc.boolean(),
});
const color = maybe(fc.constant('kind'));
const flow = fc.constantFrom('direct', 'vessels');

const stateOf = (data, props) => ({ ...props, ...tally({ data, value: 'x', ...props }) });
const stillOf = (state) => histogramTransition(state, state).at(0);
const caseOf = (from, to, transition) => ({
  transition,
  // Two empty charts draw nothing, whatever their views.
  from: transition.duration ? stillOf(from) : undefined,
  to: stillOf(to),
  samples: 3,
});

export const cases = {
  'histogram: re-binning': fc.tuple(rows, color, plain, plain, flow).map(([data, color, a, b, flow]) => {
    const [from, to] = [stateOf(data, { ...a, color }), stateOf(data, { ...b, color })];
    return caseOf(from, to, histogramTransition(from, to, { flow }));
  }),
  'histogram: anything changes': fc
    .tuple(rows, maybe(rows), color, color, settings, maybe(settings), flow, fc.boolean())
    .map(([data, next = data, colorA, colorB, a, b = a, flow, knowsValues]) => {
      const [from, to] = [stateOf(data, { ...a, color: colorA }), stateOf(next, { ...b, color: colorB })];
      const recount = knowsValues ? from.recount : undefined;
      return caseOf(from, to, planHistogram(histogramOf(from), histogramOf(to), { flow, recount }));
    }),
  'histogram: more new data in mid-flight': fc
    .tuple(fc.tuple(rows, rows, rows), color, maybe(range), fc.integer({ min: 30, max: 99 }))
    .map(([lists, color, selection, percent]) => {
      const states = lists.map((data) => stateOf(data, { binWidth: 2, color, selection }));
      const [first, second, third] = states.map((state) => histogramOf(state));
      const from = planHistogram(first, second, { recount: states[0].recount }).at(percent / 100);
      return { transition: resumeHistogram(from, third), from, to: stillOf(third), samples: 3 };
    })
    .filter(({ transition, from }) => transition && from.marked > 0),
  'histogram: from mid-flight': fc
    .tuple(rows, maybe(rows), color, plain, plain, settings, flow, fc.integer({ min: 1, max: 99 }))
    .filter(([data]) => data.length > 0)
    .map(([data, next = data, color, a, b, c, flow, percent]) => {
      const [first, second] = [a, b].map((props) => stateOf(data, { ...props, color }));
      const to = stateOf(next, { ...c, color });
      const options = { flow, recount: first.recount };
      const from = planHistogram(histogramOf(first), histogramOf(second), options).at(percent / 100);
      return { transition: resumeHistogram(from, histogramOf(to), flow), from, to: stillOf(to), samples: 3 };
    }),
};
