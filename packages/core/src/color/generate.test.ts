import { generatePalette } from 'aquanim/core';
import { converter, filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit, formatHex } from 'culori';
import { expect, test } from 'vitest';
import { ownPalette } from './assign';
import { CHARTS, deltaE, lightness, pairsOf } from './charts.fixture';
import { contactOf } from './contact';
import { SHORT_EDGES } from './generate';
import { hexOf, readColor } from './swatch';

const closest = (colors) => Math.min(...pairsOf(colors).map(([a, b]) => deltaE(a, b)));

test.each(Object.keys(CHARTS))('on %s its score beats that of the default palette', (name) => {
  const { links } = contactOf(CHARTS[name], SHORT_EDGES);
  const usual = links.map((_, a) => hexOf(readColor('', ownPalette(links.length)[a])));
  const apart = (colors) =>
    links
      .flatMap((own, a) => [...own].map(([b, weight]) => weight * deltaE(colors[a], colors[b])))
      .reduce((x, y) => x + y);
  const score = (colors) => {
    const names = pairsOf(colors).map(([a, b]) => 1 - Math.exp(-((deltaE(a, b) / 20) ** 2)));
    return (
      apart(colors) / apart(usual) +
      (2 * names.reduce((x, y) => x + y)) / names.length +
      0.1 * closest([...new Set(colors), '#fff'])
    );
  };
  const { colors, leastDifference } = generatePalette(CHARTS[name]);
  expect(score(colors) / score(usual)).toBeGreaterThan(1.3);
  expect(apart(colors)).toBeGreaterThan(apart(usual));
  expect(leastDifference).toBeCloseTo(closest([...new Set(colors), '#fff']), 3);
  expect(leastDifference).toBeGreaterThan(10);
});

test.each(['#fff', '#000', '#777', '#fdf6e3', '#1d3557'])(
  'on %s every colour stands out, within the limits given',
  (background) => {
    for (const color of generatePalette(CHARTS.penguins, { background, chroma: 50, lightness: [30, 90] }).colors) {
      expect(Math.abs(lightness(color) - lightness(background))).toBeGreaterThanOrEqual(20);
      expect(Math.abs(lightness(color) - 60)).toBeLessThanOrEqual(30);
      expect(converter('lch65')(color).c).toBeLessThanOrEqual(50);
    }
  },
);

test('locked colours stay as written, and the others keep clear of them', () => {
  const { colors } = generatePalette(CHARTS.penguins, { locked: [null, 'tomato', undefined, 'rgb(0 0 80)'] });
  expect([colors[1], colors[3]]).toEqual(['tomato', 'rgb(0 0 80)']);
  expect(closest(colors)).toBeGreaterThan(20);
});

test('the colour-blind-safe option keeps every pair apart in all three dichromacies', () => {
  const worst = ({ colors }) =>
    Math.min(
      ...[filterDeficiencyProt, filterDeficiencyDeuter, filterDeficiencyTrit].map((filter) =>
        closest(colors.map((color) => formatHex(filter(1)(color)))),
      ),
    );
  const [usual, safe] = [false, true].map((colorBlindSafe) =>
    worst(generatePalette(CHARTS.penguins, { colorBlindSafe })),
  );
  expect(safe).toBeGreaterThan(Math.max(15, usual));
});

test('a seed gives one palette, and another seed another', () => {
  const [a, b, c] = [5, 5, 6].map((seed) => generatePalette(CHARTS.wine, { seed }).colors);
  expect(a).toEqual(b);
  expect(a).not.toEqual(c);
});

test('a hundred classes share twenty colours, never with a neighbour', () => {
  const { colors } = generatePalette({ stacks: [[...Array(100).keys()]] });
  expect(new Set(colors).size).toBe(20);
  expect(colors.filter((color, a) => color === colors[a + 1])).toEqual([]);
});

test('no classes get no colours, and classes with no marks each get one', () => {
  expect([0, 1, 3].map((count) => new Set(generatePalette({ plots: [] }, { count }).colors).size)).toEqual([0, 1, 3]);
});

test.each([
  [{ weights: [1] }, 'weights must be 3 numbers, each 0 or more, got [1]'],
  [{ lightness: [90, 20] }, 'lightness must be two numbers'],
  [{ locked: ['nope'] }, 'A locked colour must be a CSS colour'],
  [{ background: 7 }, 'background must be a CSS colour'],
])('%o is refused', (options, message) => {
  expect(() => generatePalette(CHARTS.wine, options)).toThrow(message);
});
