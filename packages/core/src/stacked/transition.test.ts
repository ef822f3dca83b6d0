import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases } from './stacked.laws.fixture';
import { stackedTransition } from './transition';

const still = (state) => stackedTransition(state, state).at(0);
const rectsOf = (frame, key) => frame.liquids.find((liquid) => liquid.key === key)?.rects;
const spans = (frame, key) => rectsOf(frame, key)?.map(({ y, height }) => [y, y + height]);
const names = ({ stages }) => stages.map((stage) => stage.name);
function during(transition, name, share = 0.5) {
  const { start, end } = transition.stages.find((stage) => stage.name === name);
  return transition.at(start + share * (end - start));
}
const quarters = {
  categories: ['Q1', 'Q2'],
  series: ['a', 'b', 'c'],
  values: [
    [2, 3, 1],
    [2, null, 4],
  ],
};
const lettered = (letters) => ({
  categories: [...letters],
  series: ['a', 'b'],
  values: [...letters].map(() => [1, 3]),
});

describe('still bars', () => {
  test('negative values stack below zero', () => {
    const frame = still({ categories: ['Q1'], series: ['a', 'b', 'c'], values: [[6, -4, 3]] });
    expect(['a', 'c', 'b'].map((name) => spans(frame, `Q1/${name}`))).toEqual([[[0, 6]], [[6, 9]], [[-4, 0]]]);
  });

  test('a missing value has no segment and leaves no hole', () => {
    expect(spans(still(quarters), 'Q2/c')).toEqual([[2, 6]]);
    expect(spans(still(quarters), 'Q2/b')).toBeUndefined();
  });

  test('a bar of zeros is empty at 100%, with no NaN', () => {
    const frame = still({ categories: ['Q1'], series: ['a', 'b'], values: [[0, 0]], layout: 'percent' });
    expect(frame.view).toEqual({ x: 0, y: 0, width: 1, height: 1 });
    expect(frame.liquids.map(({ rects, datum }) => [rects[0].height, datum.share])).toEqual([
      [0, 0],
      [0, 0],
    ]);
  });

  test('horizontal bars grow to the right, with the first on top', () => {
    const frame = still({ ...quarters, orientation: 'horizontal' });
    expect(rectsOf(frame, 'Q2/c')[0]).toMatchObject({ x: 2, width: 4, height: 0.8 });
    expect(frame.categories.map(({ position }) => position)).toEqual([-0.5, -1.5]);
  });

  test('names that hold a slash keep different keys', () => {
    const frame = still({ ...lettered(['x', 'x/y']), series: ['y/z', 'z'] });
    expect(new Set(frame.liquids.map(({ key }) => key)).size).toBe(4);
  });
});

test('a new baseline is one stage, in which the series splits and the others ride up', () => {
  const transition = stackedTransition(quarters, { ...quarters, baseline: 'c' });
  expect(names(transition)).toEqual(['pipe']);
  expect(spans(transition.at(0.5), 'Q2/c')).toEqual([
    [0, 2],
    [4, 6],
  ]);
  expect(spans(transition.at(0.5), 'Q2/a')).toEqual([[2, 4]]);
});

describe('a new order', () => {
  test('moves G alone between D and E, as in figure 8 of the paper, from its bottom segment up', () => {
    const transition = stackedTransition(lettered('ABCDEFGH'), lettered('ABCDGEFH'));
    expect(names(transition)).toEqual(['zoom', 'open', 'transfer', 'close', 'zoom']);
    const frame = during(transition, 'transfer');
    expect(frame.categories.map(({ name }) => name).join('')).toBe('ABCDGEFGH');
    expect(spans(frame, 'G/a')).toEqual([[0, 1]]);
    expect(spans(frame, 'G/b').flat()).toEqual([1, 2, 0, 2].map((value) => expect.closeTo(value, 9)));
  });

  test('moves the first bar to the end, not all the others forward', () => {
    const frame = during(stackedTransition(lettered('ABCDE'), lettered('BCDEA')), 'transfer');
    expect(frame.categories.map(({ name }) => name).join('')).toBe('ABCDEA');
  });

  test('staggers many bars within a bounded time', () => {
    const many = Array.from({ length: 300 }, (_, i) => `bar ${i}`);
    const transition = stackedTransition(lettered(many), lettered(many.toReversed()));
    expect(transition.duration).toBeLessThanOrEqual(2800);
    const split = during(transition, 'transfer', 0.3).liquids.filter(({ rects }) => rects.length > 1);
    expect(split.length).toBeGreaterThan(0);
    expect(split.length).toBeLessThan(150);
  });
});

test('grouping narrows and then drops, and the axis reads each value truly throughout', () => {
  const transition = stackedTransition(quarters, { ...quarters, layout: 'grouped' });
  expect(names(transition)).toEqual(['zoom', 'narrow', 'drop', 'zoom']);
  for (let i = 0; i <= 20; i++) {
    const frame = transition.at(i / 20);
    const [{ width, height }] = rectsOf(frame, 'Q2/c');
    expect(height / frame.unit).toBeCloseTo(4, 12);
    expect(width * height).toBeCloseTo(3.2, 12);
  }
});

test('new values fill and drain toward a marked level', () => {
  const one = (value) => ({ categories: ['Q1'], series: ['a'], values: [[value]] });
  const frame = during(stackedTransition(one(2), one(6)), 'fill');
  expect(frame.liquids[0].datum.value).toBeCloseTo(4, 9);
  expect(frame.guides[0].paths).toEqual([[0.1, 6, 0.9, 6].map((value) => expect.closeTo(value, 9))]);
});

test('a series keeps its colour until the one whose colour it takes has drained', () => {
  const colors = ['red', 'green', 'blue'];
  const without = { ...quarters, series: ['a', 'c'], values: quarters.values.map(([a, , c]) => [a, c]), colors };
  const transition = stackedTransition({ ...quarters, colors }, without);
  const fillOf = (frame) => frame.liquids.find(({ key }) => key === 'Q1/c').fill;
  expect([during(transition, 'fill', 0.99), transition.at(1)].map(fillOf)).toEqual(['blue', 'green']);
});

describe.each(Object.entries(cases))('%s', (_, arbitrary) => {
  test('names, legend, colours and data end as in the still charts', () => {
    const dressing = ({ liquids, categories, series, unit, isShare, scope }) => ({
      liquids: liquids.map(({ key, fill, datum }) => [key, fill, datum.value]),
      categories: categories.map(({ name, position, opacity }) => [name, position, opacity]),
      series,
      unit,
      isShare,
      scope,
    });
    fc.assert(
      fc.property(arbitrary, ({ transition, from, to }) => {
        expect(dressing(transition.at(1))).toEqual(dressing(to));
        if (transition.duration > 0) expect(transition.at(0).scope).toEqual(from.scope);
      }),
    );
  });

  test('what decides the margins is still in a shape stage', () => {
    fc.assert(
      fc.property(arbitrary, ({ transition: { stages, at } }) => {
        for (const { start, end } of stages.filter((stage) => stage.changes === 'shape')) {
          expect(at(end).scope).toEqual(at(start).scope);
        }
      }),
    );
  });
});

test.each([
  [{ layout: 'piled' }, 'layout must be one of "stacked", "grouped", "percent", got "piled"'],
  [{ categories: ['Q1', 'Q1'] }, 'categories must be a list of different names'],
  [{ values: [[1, 2, 3], [1]] }, 'values[1] must be 3 finite numbers or nulls'],
  [
    {
      values: [
        [1e308, 1e308, 0],
        [1, 2, 3],
      ],
    },
    'The total of "Q1" must be at most',
  ],
])('a bad state is refused: %j', (change, message) => {
  expect(() => still({ ...quarters, ...change })).toThrow(message);
});
