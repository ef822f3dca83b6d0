import { population } from '#datasets/population';
import { keepPlaces, sharesTransition } from 'aquanim/core';
import { describe, expect, test } from 'vitest';
import { checkLaws } from '../liquid';
import { outlineArea } from '../liquid/outlines';
import { box, cut } from './cut';

const LAYOUTS = ['treemap', 'pie', 'donut', 'stack', 'bars'];
const itemsOf = (...values) => values.map((value, i) => ({ key: 'abcdefgh'[i], value }));
const stillOf = (state) => sharesTransition(state, state).at(0);
const YEARS = [...new Set(population.map(({ year }) => year))].map((year) =>
  population
    .filter((row) => row.year === year)
    .map((row) => ({ key: row.country, value: row.population, path: [row.region] })),
);
const treemap = (items) => ({ items, layout: 'treemap', aspect: 1.6 });
const sidesOf = ({ paths: [[left, top, right, , , bottom]] }) => [right - left, top - bottom];

test('a unit square cut at 45° with a share of 1/8 gives a right triangle with legs of 1/2', () => {
  const [first] = cut(box(0, 1, 1, 0), Math.PI / 4, 1 / 8);
  expect(first.map((value) => +value.toFixed(12))).toEqual([0, 1, 0.5, 1, 0, 0.5]);
});

test('a pie of 1/2, 1/4 and 1/4 has radius 0.5642, and runs clockwise from twelve o’clock', () => {
  const { cells, radius } = stillOf({ items: itemsOf(2, 1, 1), layout: 'pie' });
  expect(radius).toBeCloseTo(0.5642, 4);
  const starts = cells.flatMap(({ paths: [[x, y]] }) => [x, y].map((value) => Math.round(value * 1e4) + 0));
  expect(starts).toEqual([0, 5642, 0, -5642, -5642, 0]);
});

test('a single item is a whole circle, zero takes no room, and equal keys add up', () => {
  const items = [...itemsOf(1, 0, NaN), { key: 'a', value: 2 }];
  const { cells } = stillOf({ items, layout: 'pie' });
  expect(cells).toMatchObject([{ key: 'a', value: 3, share: 1 }]);
  expect(outlineArea(cells[0].paths)).toBeCloseTo(1, 4);
});

test.each([
  [{ items: itemsOf(1, -2) }, /value of "b" must be 0 or more, got -2/],
  [{ layout: 'sunburst' }, /layout must be one of "treemap"/],
  [{ aspect: 0 }, /aspect must be a number above 0/],
  [{ items: Array.from({ length: 100_001 }, (_, i) => ({ key: `${i}`, value: 1 })) }, /at most 100,000/],
])('refuses bad state %#', (bad, message) => expect(() => stillOf({ ...treemap([]), ...bad })).toThrow(message));

describe('gapminder', () => {
  const items = YEARS.at(-1);
  const total = items.reduce((sum, { value }) => sum + value, 0);
  const shares = new Map(items.map(({ key, value }) => [key, value / total]));
  const fillOf = ({ view }) => 1 / view.width / view.height;

  test.each(LAYOUTS)('from %s to any layout, areas are shares and the liquid stays as large as at an end', (layout) => {
    for (const other of LAYOUTS) {
      const { at } = sharesTransition({ items, layout, aspect: 1.6 }, { items, layout: other, aspect: 1.6 });
      for (let i = 0; i <= 20; i++) {
        const frame = at(i / 20);
        const errors = frame.cells.map(({ key, paths }) => Math.abs(outlineArea(paths) - shares.get(key)));
        expect(errors).toHaveLength(62);
        expect(Math.max(...errors)).toBeLessThan(frame.bend ? 2e-5 : 1e-12);
        expect(fillOf(frame)).toBeGreaterThan(0.999 * Math.min(fillOf(at(0)), fillOf(at(1))));
      }
    }
  });

  test('over the 11 dates no tile jumps or pours, and the mean aspect ratio is at most 2', () => {
    let last = treemap(YEARS[0]);
    for (const year of YEARS.slice(1)) {
      const next = treemap(keepPlaces(last.items, year, 1.6));
      const transition = sharesTransition(last, next);
      checkLaws(transition, { from: stillOf(last), to: stillOf(next), samples: 2 });
      expect(transition.at(0.5).cells.filter(({ paths }) => paths.length > 1)).toEqual([]);
      for (const state of [next, treemap(year)]) {
        const ratios = stillOf(state).cells.map((cell) => Math.max(...sidesOf(cell)) ** 2);
        expect(ratios.reduce((a, b) => a + b)).toBeLessThanOrEqual(2);
      }
      last = next;
    }
  });

  test('an item leaves, and comes back to the same place', () => {
    const without = keepPlaces(items, items.filter(({ key }) => key !== 'Brazil'), 1.6);
    const { cells } = sharesTransition(treemap(items), treemap(without)).at(0.5);
    expect(cells.every(({ paths }) => paths.length === 1)).toBe(true);
    expect(stillOf(treemap(keepPlaces(without, items, 1.6))).cells).toEqual(stillOf(treemap(items)).cells);
  });
});

test('places are given up when they would make the tiles thin', () => {
  const next = itemsOf(1, 90, 1, 90, 1, 90);
  expect(keepPlaces(itemsOf(6, 5, 4, 3, 2, 1), next)).toEqual(next);
});
