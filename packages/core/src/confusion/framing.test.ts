import { digits } from '#datasets/digits';
import { confusion, confusionTransition } from 'aquanim/core';
import { checkLaws } from 'aquanim/testing';
import { describe, expect, test } from 'vitest';
import { areaOf, boundsOf } from '../liquid/rect';
import { PAPER } from './paper.fixture';

/** Class k has `1000 / (k + 1) ** skew` examples, and its errors fall at random. */
function classifier(size, accuracy, skew, seed = 1) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const matrix = Array.from({ length: size }, (_, actual) => {
    const row = new Array(size).fill(0);
    for (let i = 0; i < 1000 / (actual + 1) ** skew; i++)
      row[random() < accuracy ? actual : Math.floor(random() * size)]++;
    return row;
  });
  return confusion({ matrix });
}

const tenDigits = confusion({ data: digits, actual: 'actual', predicted: 'predicted' });
const matricesOf = (size) => [
  ...({ 3: [confusion(PAPER)], 10: [tenDigits] }[size] ?? []),
  ...[0.3, 0.8, 0.97, 1].flatMap((accuracy) => [0, 1, 2].map((skew) => classifier(size, accuracy, skew))),
];

/** The share of the time for which the box round the cells covers less than a quarter of the view. */
function huddled(transition) {
  const frames = Array.from({ length: 50 }, (_, i) => transition.at((i + 0.5) / 50));
  const isHuddled = ({ liquids, view }) =>
    areaOf([boundsOf(liquids.flatMap(({ rects }) => rects).filter((rect) => areaOf([rect]) > 0))]) < areaOf([view]) / 4;
  return frames.filter(isHuddled).length / frames.length;
}

const VIEWS = ['fluctuation', 'mosaic', 'heatmap'];
const ROUTES = [
  ['squares and mosaic', { view: 'fluctuation' }, { view: 'mosaic' }],
  ['heatmap and mosaic', { view: 'heatmap' }, { view: 'mosaic' }],
  ['heatmap and squares', { view: 'heatmap' }, { view: 'fluctuation' }],
  ['squares and the other mosaic', { view: 'fluctuation' }, { view: 'mosaic', given: 'predicted' }],
  ...VIEWS.flatMap((view) => [
    [`the other conditioning of the ${view}`, { view }, { view, given: 'predicted' }],
    [`another order of the ${view}`, { view }, { view, order: 'error' }],
    [`other classes in the ${view}`, { view }, { view, groups: { both: [0, 1, 'Mild', 'Severe'] } }],
    [`a new matrix in the ${view}`, { view }, { view, confusion: classifier(6, 0.7, 0.5) }],
  ]),
];

describe.each([3, 10, 24])('with %i classes', (size) => {
  const matrices = matricesOf(size);

  test.each(ROUTES)('the cells span a quarter of the view for three quarters of the time: %s', (name, a, b) => {
    const tried = matrices.filter((_, i) => name === 'squares and mosaic' || i % 4 === 0);
    const shares = tried.flatMap((matrix) => {
      const [from, to] = [a, b].map((state) => ({ confusion: matrix, ...state }));
      return [huddled(confusionTransition(from, to)), huddled(confusionTransition(to, from))];
    });
    expect(Math.max(...shares)).toBeLessThanOrEqual(0.25);
  });
});

test('a stage that stops halfway for a zoom keeps the laws', () => {
  const [from, to] = ['fluctuation', 'mosaic'].map((view) => ({ confusion: classifier(24, 0.97, 2), view }));
  const transition = confusionTransition(from, to);
  expect(transition.stages.filter(({ name }) => name === 'pack')).toHaveLength(2);
  checkLaws(transition, { samples: 2 });
  checkLaws(confusionTransition(to, from), { samples: 2 });
});

test.each([
  ['fluctuation', 'mosaic'],
  ['mosaic', 'fluctuation'],
])('from the %s to the %s, a cell is one rectangle, and changes its shading only while it is still', (a, b) => {
  const { stages, at } = confusionTransition({ confusion: tenDigits, view: a }, { confusion: tenDigits, view: b });
  const keysOf = ({ liquids }) => liquids.map(({ key, rects }) => [key, rects.length]);
  for (const { name, start, end } of stages) {
    const frame = at((start + end) / 2);
    expect(keysOf(frame)).toEqual(keysOf(at(0)));
    const shades = new Set(frame.liquids.flatMap(({ looks }) => looks.map(({ shade }) => shade)));
    expect(shades).toEqual(new Set(name === 'shade' ? ['class', 'outcome'] : ['class']));
  }
});
