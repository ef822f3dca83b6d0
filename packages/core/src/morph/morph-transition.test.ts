import { wine } from '#datasets/wine';
import { morphShapes, morphState, morphTransition } from 'aquanim/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distanceTo } from './hit';
import { morphFrom } from './morph-transition';

const BOX = { x: 0, y: 0, width: 100, height: 100 };
const unit = (...names) => names.map((value) => ({ value, domain: [0, 1] }));
const shapesOf = (frame) => morphShapes(frame, BOX).filter(({ opacity }) => opacity > 0);
const rounded = (points) => points.map((value) => Math.round(value * 10) / 10 || 0);
/** One row, drawn as the given outlines. */
const drawn = (...outlines) =>
  morphState([{ a: 0 }], {
    fields: ['a', 'a'],
    representation: () => ({ name: '', polygons: () => outlines.map((points) => ({ points })) }),
  });
const pairs = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
const areaOf = (p) =>
  Math.abs(
    p.reduce((sum, x, i) => (i % 2 ? sum : sum + x * p[(i + 3) % p.length] - p[(i + 2) % p.length] * p[i + 1]), 0),
  ) / 2;

const SQUARE = pairs(0, 0, 1, 0, 1, 1, 0, 1);
const ELL = pairs(0, 0, 1, 0, 1, 0.5, 0.5, 0.5, 0.5, 1, 0, 1);

test('a dot becomes the line between its two values, as in the paper’s introduction', () => {
  const [from, to] = ['scatter', 'parallel'].map((representation) =>
    morphState([{ a: 0.2, b: 0.6 }], { fields: unit('a', 'b'), representation }),
  );
  const { at } = morphTransition(from, to);
  expect([0, 0.5, 1].map((progress) => rounded(shapesOf(at(progress))[0].points))).toEqual([
    [20, 40, 20, 40],
    [10, 60, 60, 40],
    [0, 80, 100, 40],
  ]);
  // The level axis is halfway to upright, and the upright one halfway across.
  expect(Object.fromEntries(at(0.5).rails.map(({ field, path }) => [field, path.flat()]))).toEqual({
    a: [0, 0, 0.5, 0.5],
    b: [0.5, 0, 0.5, 1],
  });
});

test.each([
  ['last', [0, 1, 1, 1, 1]],
  ['proportional', [0, 0, 0, 1, 1]],
])('the %s rule matches five polygons with two as the paper’s equation does', (match, expected) => {
  const five = drawn(...[0, 1, 2, 3, 4].map((i) => [[i / 4, 1]]));
  const two = drawn([[0, 0]], [[1, 0]]);
  const partners = (frame) => morphShapes(frame, BOX).map(({ points }) => Math.round(points[0] / 100));
  expect(partners(morphTransition(five, two, { match }).at(0.999))).toEqual(expected);
  expect(partners(morphTransition(two, five, { match }).at(0.001))).toEqual(expected);
});

test('a mirrored outline flips through nothing, unless it is aligned', () => {
  const mirrored = drawn(SQUARE.map(([x, y]) => [1 - x, y]));
  const halfway = (align) => areaOf(shapesOf(morphTransition(drawn(SQUARE), mirrored, { align }).at(0.5))[0].points);
  expect(halfway(false)).toBeCloseTo(0, -1);
  expect(halfway(true)).toBeCloseTo(10_000);
});

test('an aligned concave shape holds still however its corners are numbered', () => {
  for (const corners of [ELL, ELL.toReversed()]) {
    for (let start = 0; start < 6; start++) {
      const renumbered = drawn([...corners.slice(start), ...corners.slice(0, start)]);
      const [{ points }] = shapesOf(morphTransition(drawn(ELL), renumbered).at(0.5));
      expect(rounded(points)).toEqual(ELL.flatMap(([x, y]) => [100 * x, 100 - 100 * y]));
    }
  }
});

test('a square gains points and closes in on a concave shape, shrinking all the way', () => {
  const { at } = morphTransition(drawn(SQUARE), drawn(ELL));
  const outlines = [1e-6, 0.25, 0.5, 0.75, 1 - 1e-6].map((progress) => shapesOf(at(progress))[0].points);
  expect(outlines.map(({ length }) => length)).toEqual([12, 12, 12, 12, 12]);
  expect([outlines[0], outlines[4]].map(areaOf).map(Math.round)).toEqual([10_000, 7500]);
  expect(outlines.slice(1).every((outline) => areaOf(outline) < 10_000 && areaOf(outline) > 6000)).toBe(true);
  expect(distanceTo(outlines[4], 75, 25)).toBeCloseTo(25);
});

test('with a stagger of a half, the first class lands as the last sets off', () => {
  const rows = ['c', 'a', 'b'].map((kind) => ({ kind, x: 0, y: 1 }));
  const [from, to] = [unit('x', 'x'), unit('y', 'x')].map((fields) => morphState(rows, { fields, color: 'kind' }));
  const staggered = morphTransition(from, to, { stagger: true });
  expect(shapesOf(staggered.at(0.5)).map(({ points }) => points[0])).toEqual([0, 100, 50]);
  expect(staggered.duration).toBe(1.5 * morphTransition(from, to).duration);
});

test('named rows keep their marks through new data, and the others fade where they are', () => {
  const state = (rows) => morphState(rows, { fields: unit('x', 'x'), name: 'id' });
  const from = state([
    { id: 'stays', x: 0 },
    { id: 'goes', x: 0.3 },
  ]);
  const to = state([
    { id: 'comes', x: 0.7 },
    { id: 'stays', x: 1 },
  ]);
  const halfway = shapesOf(morphTransition(from, to).at(0.5));
  expect(halfway.map(({ key, points, opacity }) => [key, Math.round(points[0]), opacity])).toEqual([
    ['comes', 70, 0.4],
    ['stays', 50, 0.8],
    ['goes', 30, 0.4],
  ]);
});

test('endless interruptions pile up neither rows, axes nor blends', () => {
  const state = (i) =>
    morphState(
      [
        { id: 'stays', x: 0 },
        { id: i, x: 1 },
      ],
      { fields: ['x', { value: 'x', label: `${i}` }], name: 'id' },
    );
  let frame = morphTransition(state(0), state(0)).at(1);
  for (let i = 1; i < 100; i++) frame = morphFrom(frame, state(i), {}).at(0.5);
  const blends = (paint) => (Array.isArray(paint) ? 1 + blends(paint[0]) + blends(paint[1]) : 0);
  // Each interruption halves what is left, and 2⁻⁸ leaves no ink.
  expect(
    Math.max(frame.keys.length, frame.rails.length, ...frame.looks.map(({ paint }) => blends(paint))),
  ).toBeLessThan(12);
});

test("a row's colour is not blended again while it leaves", () => {
  const state = (...rows) => morphState(rows, { fields: ['x', 'x'], color: 'kind' });
  let frame = morphTransition(state({ x: 0, kind: 'a' }), state({ x: 1, kind: 'b' })).at(0.5);
  const [{ paint }] = frame.looks;
  for (let i = 0; i < 5; i++) frame = morphFrom(frame, state(), {}).at(0.1);
  expect(frame.looks.map((look) => look.paint)).toEqual([paint]);
});

test('quick interruptions never nest colours deeper than a browser can parse', () => {
  const state = (i) =>
    morphState([{ x: 0 }], {
      fields: ['x', 'x'],
      representation: () => ({ name: '', polygons: () => [{ points: [[0, 0]], color: `var(--c${i})` }] }),
    });
  let frame = morphTransition(state(0), state(0)).at(1);
  for (let i = 1; i < 50; i++) frame = morphFrom(frame, state(i), {}).at(0.2);
  expect(shapesOf(frame)[0].color.match(/--c\d+/g)).toEqual(['--c49', '--c48', '--c47', '--c46']);
});

test.each([
  [{ stagger: 1 }, /stagger must be.*got 1/],
  [{ match: 'first' }, /match must be.*"last".*got "first"/],
])('%o is refused', (options, message) => {
  expect(() => morphTransition(drawn(SQUARE), drawn(ELL), options)).toThrow(message);
});

describe('between any two representations', () => {
  const stars = () => ({
    name: 'Stars',
    polygons: ([x, y]) => [
      {
        points: Array.from({ length: 10 }, (_, i) => [
          x,
          y,
          (i % 2 ? 2 : 6) * Math.cos(i * 0.628),
          (i % 2 ? 2 : 6) * Math.sin(i * 0.628),
        ]),
        slope: 4 * (x - y),
      },
    ],
  });
  const states = fc
    .record({
      start: fc.integer({ min: 0, max: 3 }),
      fields: fc.shuffledSubarray(['alcohol', 'hue', 'ash', 'proline'], { minLength: 2 }),
      color: fc.constantFrom('class', undefined),
      representation: fc.constantFrom('scatter', 'parallel', 'column', 'bullseye', stars),
    })
    .map(({ start, ...options }) =>
      morphState(wine.filter((_, i) => i % 30 === 0).slice(start), { ...options, name: 'proline' }),
    );
  const options = fc.record({
    match: fc.constantFrom('last', 'proportional'),
    align: fc.boolean(),
    stagger: fc.boolean(),
  });
  const progress = fc.integer({ min: 0, max: 1000 }).map((i) => i / 1000);
  const check = (...parts) => fc.assert(fc.property(...parts), { seed: 9, numRuns: 150 });

  /** Every mark of each frame has one in the other with nearly its outline, size and opacity. */
  function expectAlike(a, b) {
    const covers = (x, y) => x.points.every((value, i) => i % 2 || distanceTo(y.points, value, x.points[i + 1]) < 0.1);
    const isTwin = (x, y) =>
      x.key === y.key &&
      Math.abs(x.size - y.size) + Math.abs(x.opacity - y.opacity) < 0.02 &&
      covers(x, y) &&
      covers(y, x);
    const [first, second] = [a, b].map((frame) => morphShapes(frame, { ...BOX, width: 160 }));
    const lone = (xs, ys) => xs.filter((x) => x.opacity > 0.01 && !ys.some((y) => isTwin(x, y)));
    expect([...lone(first, second), ...lone(second, first)]).toEqual([]);
    expect(a.backdropOpacity).toBeCloseTo(b.backdropOpacity, 2);
    if (a.backdropOpacity > 0.01) expect(a.backdrop).toEqual(b.backdrop);
  }

  test('the ends are the still charts, and progress is clamped', () =>
    check(states, states, options, (from, to, options) => {
      const { at } = morphTransition(from, to, options);
      const [first, last] = [from, to].map((state) => morphTransition(state, structuredClone(state)));
      expect([first.duration, first.stages]).toEqual([0, []]);
      expect([-1, 0, 1, 2].map((p) => shapesOf(at(p)))).toEqual(
        [first, first, last, last].map((still) => shapesOf(still.at(1))),
      );
    }));

  test('frames are continuous, at the ends too', () =>
    check(states, states, options, progress, (from, to, options, p) => {
      const { at } = morphTransition(from, to, options);
      for (const start of [0, p, 0.5 - 5e-6, 1 - 1e-5]) expectAlike(at(start), at(start + 1e-5));
    }));

  test('frames are pure', () =>
    check(states, states, options, progress, progress, (from, to, options, p, q) => {
      const { at } = morphTransition(from, to, options);
      const frame = at(p);
      const before = shapesOf(frame);
      at(q);
      expect([shapesOf(frame), shapesOf(at(p))]).toEqual([before, before]);
      expect(before.flatMap(({ points }) => points).every(Number.isFinite)).toBe(true);
    }));

  test('an interruption carries on from the picture on screen', () =>
    check(states, states, states, options, progress, (from, to, next, options, p) => {
      const frame = morphTransition(from, to, options).at(p);
      expectAlike(frame, morphFrom(frame, next, options).at(1e-5));
    }));
});
