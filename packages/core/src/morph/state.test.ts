import { morphShapes, morphState, morphTransition } from 'aquanim/core';
import { expect, test, vi } from 'vitest';

const fields = ['a', 'b', 'c'].map((value) => ({ value, domain: [0, 10] }));
function pixels(rows, options, box = { x: 0, y: 0, width: 100, height: 100 }) {
  const state = morphState(rows, { fields, ...options });
  return morphShapes(morphTransition(state, state).at(1), box);
}
const places = (shapes) => shapes.map(({ points }) => points.slice(0, 2).map(Math.round));

test('scatter plots show each field against the one before, side by side', () => {
  const [first, second] = places(pixels([{ a: 0, b: 10, c: 3 }]));
  expect([first, second]).toEqual([
    [0, 0],
    [100, 70],
  ]);
});

test('parallel coordinates have a line between each two neighbouring axes', () => {
  expect(pixels([{ a: 1, b: 10, c: 5 }], { representation: 'parallel' }).map(({ points }) => points)).toEqual([
    [0, 90, 50, 0],
    [50, 0, 100, 50],
  ]);
});

test('a comparative column centres equal values, and without classes is red to the left and green to the right', () => {
  const rows = [
    { a: 4, b: 4, c: 10 },
    { a: 1, b: 5, c: 10 },
    { a: 7, b: 5, c: 0 },
  ];
  const shapes = pixels(rows, { representation: 'column' });
  expect(places(shapes)).toEqual([
    [50, 0],
    [0, 0],
    [75, 100],
  ]);
  expect(shapes.map(({ color }) => color)).toEqual([
    '#b4b9c2',
    expect.stringContaining('#dc594f'),
    expect.stringMatching(/#15a589.*#000/),
  ]);
});

test('a bullseye has a sector for each plot, and stays round in a wide box', () => {
  const shapes = pixels(
    [
      { a: 5, b: 10, c: 10 },
      { a: 0, b: 5, c: 10 },
    ],
    { representation: 'bullseye' },
    { x: 0, y: 0, width: 300, height: 100 },
  );
  expect([places(shapes)[0], places(shapes)[3]]).toEqual([
    [100, 50],
    [200, 50],
  ]);
});

test('dirty rows are skipped and counted, numeric text is a number, and the input is untouched', () => {
  const values = [null, undefined, NaN, Infinity, '', 'n/a', '2.5', 4];
  const rows = Object.freeze([
    ...values.map((a) => Object.freeze({ a, b: 1, kind: 'x' })),
    null,
    { a: 1, b: 1, kind: '' },
  ]);
  const { table } = morphState(rows, { fields: ['a', 'b'], color: 'kind' });
  expect([[...table.columns[0]], [...table.indices], table.skipped]).toEqual([[2.5, 4], [6, 7], 8]);
});

test('a polygon made from a dirty value is left out and counted', () => {
  const representation = () => ({ name: '', polygons: ([x, y], row) => [{ points: [[x, y]], size: row.size * 2 }] });
  const rows = [{ a: 1, size: 3 }, { a: 2 }, { size: 1 }];
  expect(pixels(rows, { fields: ['a', 'a'], representation }).map(({ key }) => key)).toEqual(['0']);
  expect(morphState(rows, { fields: ['a', 'a'], representation }).skipped).toBe(2);
});

test.each([[[7, 7]], [[0]], [[-1e308, 1e308]], [[1e15, 1e15 + 1]], [[1e-300, 2e-300]]])(
  '%j lie inside the plot',
  (values) => {
    for (const representation of ['scatter', 'parallel', 'column', 'bullseye']) {
      const shapes = pixels(
        values.map((a) => ({ a, b: -a })),
        { fields: ['a', 'b'], representation },
      );
      expect(shapes).toHaveLength(values.length);
      expect(shapes.flatMap(({ points }) => points).every((value) => value > -0.1 && value < 100.1)).toBe(true);
    }
  },
);

test('classes go in natural order, and a repeated name gets a number', () => {
  const rows = ['k10', 'k9', 'k10'].map((kind) => ({ kind, a: 1 }));
  const { table } = morphState(rows, { fields: ['a', 'a'], color: 'kind', name: 'kind' });
  expect([table.classes, [...table.groups], table.keys]).toEqual([
    ['k9', 'k10'],
    [1, 0, 1],
    ['k10', 'k9', 'k10 (2)'],
  ]);
});

test('a sampler sees the sound rows in 0..1, and the axes still hold them all', () => {
  const sample = vi.fn(() => [1]);
  const { table } = morphState([{ a: null }, { a: 0 }, { a: 5 }, { a: 10 }], { fields: ['a', 'a'], sample });
  expect([...sample.mock.calls[0][0][0].x]).toEqual([0, 0.5, 1]);
  expect([table.keys, table.total, table.fields[0].domain]).toEqual([['2'], 3, [0, 10]]);
});

const withAxis = (axis) => () => ({
  name: '',
  polygons: () => [],
  axes: [
    {
      label: '',
      domain: [0, 1],
      path: [
        [0, 0],
        [1, 1],
      ],
      ...axis,
    },
  ],
});

test.each([
  [{ fields: ['a'] }, /fields must be a list of two or more/],
  [{ fields: ['a', 'z'] }, /fields\[1\] must be.*"a".*got "z"/],
  [{ fields: ['a', { value: 'b', domain: [3, 3] }] }, /fields\[1\].domain/],
  [{ representation: 'pie' }, /"bullseye".*got "pie"/],
  [{ representation: () => ({}) }, /polygons must be a function/],
  [{ representation: () => ({ polygons: () => 3 }) }, /polygons of row 0 must be a list/],
  [{ representation: withAxis({ path: [[0, 0]] }) }, /axes\[0\].path/],
  [{ representation: withAxis({ domain: [0, NaN] }) }, /axes\[0\].domain/],
  [{ sample: 100 }, /sample must be.*kdSampling/],
  [{ sample: () => [5] }, /below 1, got 5/],
  [{ orient: true }, /orient must be alongTrend/],
])('%o is refused', (options, message) => {
  expect(() => pixels([{ a: 1, b: 2, c: 3 }], options)).toThrow(message);
});

test('too many rows to draw are refused, with the remedy', () => {
  expect(() => pixels(new Array(200_001))).toThrow(/200,000 rows.*kdSampling/);
});
