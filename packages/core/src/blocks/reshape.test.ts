import { describe, expect, test } from 'vitest';
import { reshape } from './reshape';

const rect = (x, y, width, height) => ({ x, y, width, height });
const halfway = (...args) => reshape(...args).at(0.5).liquids[0].rects[0];
const edges = ({ x, y, width, height }) => [x, x + width, y, y + height];

describe('the cases of the paper, worked by hand for an area of 4', () => {
  test.each([
    ['Lx.Hy', rect(0, 0, 1, 4), {}, rect(0, 0, 2.5, 1.6)],
    ['Hx.Ly', rect(0, 0, 1, 4), { piston: 'y' }, rect(0, 0, 1.6, 2.5)],
    ['Lx.Hy hanging from the top right', rect(3, -3, 1, 4), {}, rect(1.5, -0.6, 2.5, 1.6)],
    ['LLx.Hy', rect(1, 0, 1, 4), {}, rect(0.5, 0, 2.5, 1.6)],
    ['Hx.LLy', rect(0, -1, 1, 4), {}, rect(0, -0.5, 1.6, 2.5)],
    ['Lx.HHy', rect(0, -1, 1, 4), { piston: 'x' }, rect(0, -0.05, 2.5, 1.6)],
    ['HHx.Ly', rect(1, 0, 1, 4), { piston: 'y' }, rect(0.95, 0, 1.6, 2.5)],
    ['LLx.HHy', rect(1, -1, 1, 4), { translate: false }, rect(0.5, -0.05, 2.5, 1.6)],
    ['HHx.LLy', rect(1, -1, 1, 4), { translate: false, piston: 'y' }, rect(0.95, -0.5, 1.6, 2.5)],
  ])('%s', (_, to, options, expected) => {
    const found = halfway(rect(0, 0, 4, 1), to, options);
    for (const field in expected) expect(found[field]).toBeCloseTo(expected[field], 12);
  });
});

test.each([
  [rect(9, 5, 1, 4), 2],
  [rect(1, -1, 1, 4), 3],
])('a translation is staged where four edges would move', (to, moving) => {
  const { stages, at } = reshape(rect(0, 0, 4, 1), to);
  expect(stages.map((stage) => stage.name)).toEqual(['translate', 'reshape']);
  const docked = edges(at(stages[1].start).liquids[0].rects[0]);
  expect(edges(to).filter((edge, i) => edge !== docked[i])).toHaveLength(moving);
});

test('the cylinder bounds both rectangles and the piston spans it, only while the liquid moves', () => {
  const { at } = reshape(rect(0, 0, 4, 1), rect(0, 0, 1, 4));
  const paths = Object.fromEntries(at(0.5).guides.map((guide) => [guide.key, guide.paths]));
  expect(paths.cylinder).toEqual([[0, 0, 4, 0, 4, 4, 0, 4, 0, 0]]);
  expect(paths.piston).toEqual([[2.5, 0, 2.5, 4]]);
  expect([at(0).guides, at(1).guides]).toEqual([[], []]);
  expect(reshape(rect(0, 0, 4, 1), rect(0, 0, 1, 4), { guides: false }).at(0.5).guides).toEqual([]);
});

test('equal rectangles take no time, and a duration covers both stages', () => {
  expect(reshape(rect(0, 0, 4, 1), rect(0, 0, 4, 1))).toMatchObject({ duration: 0, stages: [] });
  expect(reshape(rect(0, 0, 4, 1), rect(9, 5, 1, 4), { duration: 600 }).duration).toBe(600);
});

test('bad input is refused by name', () => {
  expect(() => reshape(rect(0, 0, 4, 1), rect(0, 0, 1, 5))).toThrow(
    'The area of to must be 4, the area of from, got 5',
  );
  expect(() => reshape(rect(0, NaN, 4, 1), rect(0, 0, 1, 4))).toThrow('from.y must be a finite number, got NaN');
  expect(() => reshape(rect(0, 0, 4, 1), rect(0, 0, -1, -4))).toThrow('to.width must be above 0, got -1');
  expect(() => reshape(rect(0, 0, 4, 1), undefined)).toThrow('to must be a rectangle');
});
