import { assignColors } from 'aquanim/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PALETTE } from '../paint/theme';
import { assign } from './assign';
import { CHARTS, deltaE, lightness } from './charts.fixture';
import { closeness, contactOf } from './contact';
import { nearest } from './neighbours';

const neighbours = (stacks) => stacks.flatMap((stack) => stack.slice(1).map((b, i) => [stack[i], b]));

test('of three points in a row, the middle one gets the red, and the pale blue goes to its nearer side', () => {
  const contact = contactOf(
    { plots: [{ x: [0, 1, 10], y: [0, 0, 0], group: [0, 1, 2] }] },
    { link: nearest(1), weigh: closeness },
  );
  const { colors, score } = assign(contact, { palette: ['#1f77b4', '#aec7e8', '#d62728'], separation: 1 });
  expect(colors).toEqual(['#aec7e8', '#d62728', '#1f77b4']);
  expect(score).toBeCloseTo(2 * 48.91 + 48.58 / 9, 1);
});

test.each([
  ['wine', 1.15],
  ['penguins', 1.15],
  ['stacked industries', 1.25],
  ['a race of life expectancy', 1.25],
])('on %s it beats the default order by a factor above %d', (name, factor) => {
  const { score, givenScore } = assignColors(CHARTS[name]);
  expect(score / givenScore).toBeGreaterThan(factor);
});

test('the score is that of the formula, and never below the given order’s', () => {
  const stacks = fc.array(fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(stacks, fc.shuffledSubarray([...PALETTE, '#000', 'pink'], { minLength: 7 }), (all, palette) => {
      const formula = (colors) =>
        neighbours(all).reduce((sum, [a, b]) => {
          const standing = (200 - lightness(colors[a]) - lightness(colors[b])) / 200;
          return sum + 0.4 * deltaE(colors[a], colors[b]) + 0.6 * standing;
        }, 0);
      const { colors, score, givenScore } = assignColors({ stacks: all }, { palette });
      expect(score).toBeCloseTo(formula(colors), 3);
      expect(givenScore).toBeCloseTo(formula(palette), 3);
      expect(score).toBeGreaterThanOrEqual(givenScore);
      expect(new Set(colors).size).toBe(colors.length);
    }),
    { numRuns: 25 },
  );
});

test('with fewer colours than bars, no two that are ever neighbours share one', () => {
  const marks = CHARTS['a race of life expectancy'];
  const clashes = (colorOf) => neighbours(marks.stacks).filter(([a, b]) => colorOf(a) === colorOf(b)).length;
  const { colors } = assignColors(marks, { palette: PALETTE });
  expect(clashes((a) => PALETTE[a % 8])).toBeGreaterThan(0);
  expect(clashes((a) => colors[a])).toBe(0);
});

test('for colour-blind readers, red and green are not made neighbours', () => {
  const pick = (colorBlindSafe) =>
    assignColors({ stacks: [[0, 1]] }, { palette: ['#c33', '#393', '#46a'], colorBlindSafe }).colors;
  expect(pick(false).toSorted()).toEqual(['#393', '#c33']);
  expect(pick(true)).toContain('#46a');
});

test('contrast is with the given background, and a class that touches none is not made to vanish', () => {
  const options = { palette: ['white', 'gold', 'navy', 'black'], separation: 0 };
  expect(assignColors({ stacks: [[0, 1]] }, options).colors.toSorted()).toEqual(['black', 'navy']);
  expect(assignColors({ stacks: [[0, 1]] }, { ...options, background: 'oklch(0.1 0 0)' }).colors.toSorted()).toEqual([
    'gold',
    'white',
  ]);
  expect(assignColors({ plots: [{ x: [0, 1, 2], y: [0, 0, 0] }] }, { palette: ['navy', 'white'] }).colors).toEqual([
    'navy',
  ]);
});

test.each([
  [{}, {}, 'marks must be an object with plots, lines, bars or stacks'],
  [{ stacks: [[0, 2]] }, { count: 2 }, 'A class must be a whole number from 0 to 1, got 2'],
  [{ stacks: [] }, { palette: [] }, 'palette must be a list of 1 to 1,000 colours'],
  [
    { stacks: [] },
    { palette: ['red', 'bleu'] },
    'palette[1] must be a CSS colour, with a fallback in any var(), got "bleu"',
  ],
  [{ stacks: [] }, { seed: 0.5 }, 'seed must be a whole number'],
])('bad input is refused by name: %#', (marks, options, message) => {
  expect(() => assignColors(marks, options)).toThrow(message);
});
