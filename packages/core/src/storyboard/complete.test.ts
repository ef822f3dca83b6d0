import { compileStoryboard, completeKeyframe, completeSequence } from 'aquanim/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { barChart } from './marks.fixture';

function chartOf(years, products) {
  const picture = barChart(years.flatMap((year) => products.map((product) => ({ year, product, value: 10 }))));
  const marks = compileStoryboard({ version: 1, units: [] }, picture).marks.filter(({ role }) => role === 'data');
  return { picture, marks, pick: (...keys) => marks.filter(({ mark }) => keys.includes(mark.key)) };
}
const namesOf = (keyframes) => keyframes.map((keyframe) => keyframe.map(({ mark }) => mark.key).join(' + '));
const { marks, pick } = chartOf([2020, 2021], ['A', 'B']);

test("CAST's example: one pick leaves year-first and product-first, and either answer settles the rest", () => {
  const { candidates, agreed, choices } = completeSequence(marks, [pick('2020 A')]);
  expect(candidates.map(({ groupBy }) => groupBy.map(({ field }) => field))).toEqual([
    ['year', 'product'],
    ['product', 'year'],
  ]);
  expect([namesOf(agreed), namesOf(choices)]).toEqual([['2020 A'], ['2020 B', '2021 A']]);
  const settled = choices.map((choice) => completeSequence(marks, [...agreed, choice]));
  expect(settled.map(({ agreed, choices }) => [...namesOf(agreed), choices.length])).toEqual([
    ['2020 A', '2020 B', '2021 A', '2021 B', 0],
    ['2020 A', '2021 A', '2020 B', '2021 B', 0],
  ]);
});

test("a pick that holds a field's last value runs it backwards", () => {
  const { candidates } = completeSequence(marks, [pick('2021 A', '2021 B')]);
  expect(candidates.map(({ groupBy }) => groupBy)).toEqual([[{ field: 'year', sort: 'descending' }]]);
});

test('picks that no grouping begins with get no offer', () => {
  expect(completeSequence(marks, [pick('2020 A', '2021 B')]).candidates).toEqual([]);
  expect(completeSequence(marks, []).candidates).toEqual([]);
});

test('a keyframe is completed by the marks that share what the picks share', () => {
  const { marks, pick } = chartOf([2019, 2020, 2021, 2022], ['A', 'B']);
  expect(namesOf(completeKeyframe(marks, pick('2019 A', '2020 A')))).toEqual(['2021 A', '2022 A']);
});

test('every candidate begins with the pick, holds each mark once, and compiles to its keyframes', () => {
  const size = fc.integer({ min: 2, max: 4 });
  const law = fc.property(size, size, fc.nat(), (years, products, index) => {
    const { picture, marks } = chartOf([2001, 1999, 2005, 2003].slice(0, years), [...'CADB'].slice(0, products));
    const first = [marks[index % marks.length]];
    const { candidates } = completeSequence(marks, [first]);
    expect(candidates).toHaveLength(2);
    for (const { groupBy, keyframes } of candidates) {
      expect(keyframes[0]).toEqual(first);
      expect(namesOf(keyframes).sort()).toEqual(marks.map(({ mark }) => mark.key).sort());
      const { timeline } = compileStoryboard({ version: 1, units: [{ select: 'data', groupBy }] }, picture);
      expect(namesOf(timeline[0].groups.map((group) => group.marks))).toEqual(namesOf(keyframes));
    }
  });
  fc.assert(law, { numRuns: 40 });
});
