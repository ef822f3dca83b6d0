import { expect, test } from 'vitest';
import { seededRandom } from '../random/seeded';
import { NEAREST_TWO } from './assign';
import { closeness, contactOf, mutual } from './contact';
import { triangulated } from './delaunay';
import { SHORT_EDGES } from './generate';
import { distance, nearest } from './neighbours';

const weights = (marks, rule) => mutual(contactOf(marks, rule)).map((own) => Object.fromEntries(own));

function scattered(length, seed, round = (value) => value) {
  const random = seededRandom(seed);
  return Array.from({ length }, () => ({ x: round(20 * random()), y: round(20 * random()), group: 0 }));
}

test('the kd-tree finds the neighbours that a full search does, among ties and duplicates too', () => {
  const dots = scattered(300, 1, Math.round);
  nearest(2)(dots).forEach((found, i) => {
    const gaps = dots.flatMap((dot, j) => (j === i ? [] : distance(dots[i], dot))).sort((a, b) => a - b);
    expect(found.map((j) => distance(dots[i], dots[j]))).toEqual(gaps.slice(0, 2));
    expect(found).not.toContain(i);
  });
});

test.each([1, 2, 3])('the triangulation has the edges of the triangles whose circles are empty (seed %i)', (seed) => {
  const dots = scattered(25, seed);
  const [sure, all] = [new Set(), new Set()];
  for (const [i, a] of dots.entries()) {
    for (const [j, b] of dots.entries()) {
      for (const c of dots) {
        const area = 2 * (a.x * (b.y - c.y) + b.x * (c.y - a.y) + c.x * (a.y - b.y));
        if (new Set([a, b, c]).size < 3) continue;
        const [aa, bb, cc] = [a, b, c].map(({ x, y }) => (x * x + y * y) / area);
        const centre = {
          x: aa * (b.y - c.y) + bb * (c.y - a.y) + cc * (a.y - b.y),
          y: aa * (c.x - b.x) + bb * (a.x - c.x) + cc * (b.x - a.x),
        };
        const radius = distance(centre, a);
        if (dots.some((dot) => distance(centre, dot) < radius - 1e-7)) continue;
        all.add(`${i} ${j}`);
        if (radius < 200) sure.add(`${i} ${j}`);
      }
    }
  }
  const found = triangulated(dots).flatMap((others, i) => others.map((j) => `${i} ${j}`));
  expect(found).toEqual(expect.arrayContaining([...sure]));
  expect([...all]).toEqual(expect.arrayContaining(found));
});

test('points at 0, 1 and 10, each linked to its nearest, touch by 2 and by a ninth', () => {
  const marks = { plots: [{ x: [0, 1, 10], y: [0, 0, 0], group: [0, 1, 2] }] };
  expect(weights(marks, { link: nearest(1), weigh: closeness })).toEqual([{ 1: 2 }, { 0: 2, 2: 1 / 9 }, { 1: 1 / 9 }]);
});

test('points that coincide touch most, those over 35 px apart not at all, and dirty ones are left out', () => {
  const marks = { plots: [{ x: [0, 0, 36, NaN], y: [5, 5, 5, 5], group: [0, 1, 2, 2] }] };
  expect(weights(marks, SHORT_EDGES)).toEqual([{ 1: 2 }, { 0: 2 }, {}]);
});

test('bars 30 px apart in a plot of 40 touch by 20 when level, and by 50 − √1300 when not', () => {
  const [first, , third] = weights({ bars: [40, 40, 0], step: 30, height: 40 }, SHORT_EDGES);
  expect([first, third]).toEqual([{ 1: 20 }, { 1: expect.closeTo(13.94, 2) }]);
});

test('lines touch where they cross, far from any vertex', () => {
  const [first, , third] = weights(
    {
      lines: [
        [0, 0, 400, 400],
        [0, 400, 400, 0],
        [0, 900, 400, 900],
      ],
    },
    SHORT_EDGES,
  );
  expect(first[1]).toBeGreaterThan(0);
  expect(third).toEqual({});
});

test('of very many points only some are linked, but every class has one', () => {
  const x = Float64Array.from({ length: 200_000 }, (_, i) => i % 997);
  const { sizes } = contactOf(
    { plots: [{ x, y: x.map((_, i) => i % 991), group: x.map((_, i) => +(i === 123_456)) }] },
    NEAREST_TWO,
  );
  expect(sizes[0]).toBeLessThan(11_000);
  expect(sizes[1]).toBe(1);
});
