import { expect, test } from 'vitest';
import { seededRandom } from '../random/seeded';
import { lineOrScatter } from './line-or-scatter';
import { Series } from './series';
import { trendOf } from './trend';

/** The choice for a series in pixels, in a plot 600 wide and as high as the series. */
function choice(length, valueAt) {
  const random = seededRandom(length);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const xs = Array.from({ length }, (_, i) => i / (length - 1));
  const ys = xs.map((x, i) => valueAt(60 * Math.sin(2 * Math.PI * x), normal, i, x));
  return lineOrScatter(xs, ys, { width: 600, height: Math.max(...ys) - Math.min(...ys) || 100 }).mark;
}

test('clean data, slight noise, fast waves and a random walk are lines', () => {
  let walk = 0;
  expect([
    choice(50, (sine) => sine),
    choice(100, (sine, normal) => sine + normal()),
    choice(400, (_, __, ___, x) => 60 * Math.sin(60 * x)),
    choice(300, (_, normal) => (walk += 6 * normal())),
    choice(20, () => 1),
    choice(1000, (sine) => 2.5 * sine),
    choice(300, (_, __, ___, x) => 0.75 * Math.exp(6 * x)),
  ]).toEqual(Array(7).fill('line'));
});

test('outliers choose points', () => {
  expect(choice(200, (sine, normal, i) => sine + 2 * normal() + (i % 20 === 7 ? (i % 40 > 20 ? 90 : -90) : 0))).toBe(
    'scatter',
  );
});

test.each([200, 1000, 3000])('heavy noise on %i samples chooses points, as the paper reports', (length) => {
  expect(choice(length, (sine, normal) => sine + 30 * normal())).toBe('scatter');
});

test('the trend of a straight line with outliers and gaps is that line', () => {
  const xs = Array.from({ length: 300 }, (_, i) => 1.7e12 + i * 1000);
  const trend = trendOf(
    new Series(
      xs,
      xs.map((_, i) => (i % 31 === 9 ? 5000 : i % 17 === 3 ? NaN : 2 * i)),
    ),
  );
  for (const i of [0, 100, 250]) expect(trend.at(xs[i])).toBeCloseTo(2 * i, 3);
  expect(lineOrScatter([1], [1], { width: 9, height: 9 }).mark).toBe('line');
});

test('the trend does not cross a long gap', () => {
  const xs = Array.from({ length: 200 }, (_, i) => i);
  const trend = trendOf(
    new Series(
      xs,
      xs.map((x) => (x > 50 && x < 150 ? NaN : x)),
    ),
  );
  expect([20, 100, 180].map((x) => Math.round(trend.at(x)))).toEqual([20, NaN, 180]);
});
