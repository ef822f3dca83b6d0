import { alongTrend, morphShapes, morphState, morphTransition, trendSlopes } from 'aquanim/core';
import { expect, test } from 'vitest';

const BOX = { x: 0, y: 0, width: 200, height: 100 };
const fields = ['x', 'y'].map((value) => ({ value, domain: [0, 100] }));
const line = (y) => Array.from({ length: 10 }, (_, i) => ({ x: 10 * i, y: y(10 * i, i) }));
const stateOf = (rows, options) => morphState(rows, { fields, orient: alongTrend(), ...options });
const shapesOf = (state) => morphShapes(morphTransition(state, state).at(1), BOX);

/** An ellipse's first corner is an end of its long axis, and its fifth an end of its short one. */
function ellipseOf({ points }) {
  const [dx, dy] = [points[0] - points[16], points[1] - points[17]];
  const area = points.reduce(
    (sum, x, i) => (i % 2 ? sum : sum + x * points[(i + 3) % 32] - points[(i + 2) % 32] * points[i + 1]),
    0,
  );
  const elongation = Math.hypot(dx, dy) / Math.hypot(points[8] - points[24], points[9] - points[25]);
  return {
    degrees: (Math.atan(dy / dx) * 180) / Math.PI,
    elongation,
    area: Math.abs(area) / 2,
    x: points[0] - dx / 2,
    y: points[1] - dy / 2,
  };
}

test('on y = x at 2 px across for 1 up, marks lie at −26.57°, with a dot’s place and area', () => {
  const rows = line((x) => x);
  const ellipse = ellipseOf(shapesOf(stateOf(rows))[3]);
  const dot = shapesOf(stateOf(rows, { orient: undefined }))[3];
  const expected = { degrees: -26.565, elongation: 2.5, area: (Math.PI * dot.size ** 2) / 4, x: 60, y: 70 };
  for (const [name, value] of Object.entries(expected)) expect(ellipse[name], name).toBeCloseTo(value, 2);
});

test('the angle is that of the line on screen, also where the plot is one of several', () => {
  const marks = shapesOf(
    stateOf(
      line((x) => x),
      { fields: [...fields, fields[0]] },
    ),
  ).map(ellipseOf);
  const [a, b] = [marks[1], marks[19]];
  expect(a.degrees).toBeCloseTo((Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI);
});

test('an outlier turns least squares but not the robust fit', () => {
  const rows = line((x, i) => (i === 9 ? 0 : x));
  const points = { x: rows.map(({ x }) => x), y: rows.map(({ y }) => y) };
  expect(trendSlopes(points)[0]).toBe(1);
  // Sxx is 8,250, and the outlier takes 45 × 90 from Sxy.
  expect(trendSlopes(points, 'least-squares')[0]).toBeCloseTo(4200 / 8250);
});

test('LOESS follows a parabola, and sampled pairs find a line', () => {
  const x = Array.from({ length: 401 }, (_, i) => i / 200 - 1);
  const slopes = trendSlopes({ x, y: x.map((value) => value ** 2) }, 'loess');
  for (const i of [100, 200, 300]) expect(slopes[i]).toBeCloseTo(2 * x[i], 1);
  expect(trendSlopes({ x, y: x.map((value, i) => (i % 10 ? 3 * value : 50)) })[0]).toBeCloseTo(3);
});

test('each class has its own trend, and none with two points or one x', () => {
  const points = {
    x: [0, 1, 2, 0, 1, 2, 0, 1, 5, 5, 5],
    y: [0, 1, 2, 4, 2, 0, 0, 1, 1, 2, 3],
    group: [0, 0, 0, 1, 1, 1, 2, 2, 3, 3, 3],
  };
  expect([...trendSlopes(points)]).toEqual([1, 1, 1, -2, -2, -2, NaN, NaN, NaN, NaN, NaN]);
  expect(shapesOf(stateOf(line((x) => x).slice(0, 2))).map(({ points }) => points.length)).toEqual([4, 4]);
});

test('a mark turns the shorter way, keeping its shape', () => {
  const [from, to] = [1, -1].map((sign) => stateOf(line((x) => x).map(({ y }) => ({ x: 50 + (sign * y) / 10, y }))));
  const { degrees, elongation } = ellipseOf(morphShapes(morphTransition(from, to).at(0.5), BOX)[0]);
  expect(Math.abs(degrees)).toBeCloseTo(90);
  expect(elongation).toBeCloseTo(2.5);
});

test('an unknown fit is refused', () => {
  expect(() =>
    stateOf(
      line((x) => x),
      { orient: alongTrend({ fit: 'cubic' }) },
    ),
  ).toThrow(/fit must be.*"loess".*got "cubic"/);
});
