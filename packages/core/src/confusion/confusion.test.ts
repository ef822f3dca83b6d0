import { digits } from '#datasets/digits';
import { confusion, confusionMetrics } from 'aquanim/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import reference from '../../../../test/reference/confusion.json';

const [digitsCase, severityCase] = reference.cases;
const near = (expected) =>
  typeof expected === 'number'
    ? expect.closeTo(expected, 9)
    : typeof expected === 'object'
      ? Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, near(value)]))
      : expected;

describe.each([
  [digitsCase, { data: digits, actual: 'actual', predicted: 'predicted' }],
  [severityCase, { matrix: severityCase.inputRowsPredicted, labels: severityCase.labels, rows: 'predicted' }],
])('as scikit-learn does for $name', (expected, input) => {
  test('counts', () => {
    const { labels, matrix: counts, total } = expected;
    expect(confusion(input)).toEqual({ labels, counts, total, skipped: 0 });
  });

  test('scores', () => {
    const { accuracy, balancedAccuracy, kappa, mcc, macro, weighted, perClass } = expected;
    expect(confusionMetrics(confusion(input))).toEqual({
      ...near({ accuracy, balancedAccuracy, kappa, mcc, macro, weighted }),
      classes: perClass.map(near),
    });
  });
});

test('rows are the actual classes', () => {
  const { labels, counts } = confusion({ actual: ['cat', 'cat', 'cat'], predicted: ['dog', 'dog', 'cat'] });
  expect(labels).toEqual(['cat', 'dog']);
  expect(counts.join(' ')).toBe('1,2 0,0');
});

test('labels keep their order, and may name classes that never occur', () => {
  const input = { actual: ['a', 'c', 'c'], predicted: ['a', 'a', 'd'] };
  expect(confusion({ ...input, labels: ['a', 'b', 'c', 'd'] }).counts.join(' ')).toBe(
    '1,0,0,0 0,0,0,0 1,0,0,1 0,0,0,0',
  );
  expect(confusion(input).labels).toEqual(['a', 'c', 'd']);
  const levels = confusion({ actual: ['high', 'low'], predicted: ['mid', 'low'], labels: ['low', 'mid', 'high'] });
  expect(levels.counts.join(' ')).toBe('1,0,0 0,0,0 0,1,0');
});

test.each([
  [[10, 9, -1, 2.5, -20], '-20 -1 2.5 9 10'],
  [['class 10', 'class 2', 'Class 3'], 'class 2 Class 3 class 10'],
  [['Zebra', 'émeu', 'ant'], 'ant émeu Zebra'],
  [[true, false], 'false true'],
  [['high', 'low', 'mid'], 'low mid high'],
  [['High', 'Medium', 'None', 'Low'], 'None Low Medium High'],
  [['Mild', 'Severe', 'None'], 'None Mild Severe'],
  [['low', 'cat', 'high'], 'cat high low'],
])('without labels, %j come in the order a person expects', (names, expected) => {
  expect(confusion({ actual: names, predicted: names }).labels.join(' ')).toBe(expected);
});

test('fields may be functions, weights add up, and 7 is "7"', () => {
  const data = [
    { truth: 7, guess: '7', weight: 0.5 },
    { truth: '7', guess: 7, weight: '2' },
    { truth: 7, guess: 1, weight: 3 },
  ];
  const counted = confusion({ data, actual: 'truth', predicted: (row) => row.guess, weights: 'weight' });
  expect(counted).toMatchObject({ labels: ['1', '7'], total: 5.5 });
  expect(counted.counts.join(' ')).toBe('0,0 3,2.5');
});

test('dirty examples and cells, and classes outside the labels, are skipped and counted', () => {
  const actual = ['a', null, 'a', ' ', 'b', 'z', 'b'];
  const predicted = ['a', 'a', NaN, 'b', 'b', 'a', 'a'];
  const weights = [1, 1, 1, 1, Infinity, 1, 1];
  expect(confusion({ actual, predicted, weights, labels: ['a', 'b'] })).toMatchObject({ total: 2, skipped: 5 });
  expect(
    confusion({
      matrix: [
        ['3', null],
        ['many', 1],
      ],
    }),
  ).toMatchObject({ total: 4, skipped: 2 });
});

test('any labels are counted as a plain loop counts them, and are left as they were', () => {
  const pairs = fc.array(fc.tuple(fc.nat(6), fc.nat(6)));
  fc.assert(
    fc.property(pairs, (examples) => {
      const [actual, predicted] = [0, 1].map((side) => Object.freeze(examples.map((pair) => pair[side])));
      const { labels, counts } = confusion({ actual, predicted: Uint8Array.from(predicted) });
      const count = (a, p) => examples.filter((pair) => pair[0] === +a && pair[1] === +p).length;
      expect(labels).toEqual([...new Set(examples.flat())].sort().map(String));
      expect(counts).toEqual(labels.map((a) => labels.map((p) => count(a, p))));
    }),
  );
});

const tooMany = Array.from({ length: 2001 }, (_, i) => i);

test.each([
  [{ matrix: [[1, 2], [3]] }, 'matrix[1] must be 2 counts, as matrix has 2 rows, got [3]'],
  [{ matrix: [[-1]] }, 'matrix[0][0] must be a count, 0 or more, got -1'],
  [{ matrix: [[1]], labels: ['a', 'b'] }, 'labels must be one name for each row of matrix (1)'],
  [{ matrix: [[1]], rows: 'true' }, 'rows must be one of "actual", "predicted", got "true"'],
  [{ matrix: [[1]], actual: [1] }, 'actual must be left out when matrix is given'],
  [{ actual: [1, 2], predicted: [1] }, 'the length of predicted must be 2'],
  [{ actual: [1] }, 'predicted must be a list, or a field of data'],
  [{ actual: [1], predicted: [1], weights: [-2] }, 'weights must be 0 or more, got -2'],
  [{ actual: [1], predicted: [1], labels: [1, '1'] }, 'labels must be all different'],
  [{ data: [{ y: 1 }], actual: 'y', predicted: 'guess' }, 'predicted must be one of the columns ("y"), got "guess"'],
  [{ actual: tooMany, predicted: tooMany }, 'at most 2,000'],
])('refuses bad input %#', (input, message) => {
  expect(() => confusion(input)).toThrow(message);
});

test('0/0 is null, and averages skip it', () => {
  const metrics = confusionMetrics(
    confusion({
      matrix: [
        [3, 1],
        [0, 0],
      ],
    }),
  );
  expect(metrics.classes[1]).toEqual({ label: '1', precision: 0, recall: null, f1: 0, support: 0 });
  expect(metrics).toMatchObject({ balancedAccuracy: 0.75, kappa: 0, mcc: null, macro: { precision: 0.5 } });
  const none = { precision: null, recall: null, f1: null };
  expect(
    confusionMetrics(
      confusion({
        matrix: [
          [0, 0],
          [0, 0],
        ],
      }),
    ),
  ).toMatchObject({
    accuracy: null,
    kappa: null,
    mcc: null,
    macro: none,
    weighted: none,
  });
});
