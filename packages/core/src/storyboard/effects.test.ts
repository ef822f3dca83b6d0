import { compileStoryboard } from 'aquanim/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { barChart, leavesOf } from './marks.fixture';

const TYPES = ['fill', 'fade', 'grow', 'wipe', 'circle', 'wheel'];
const compile = (effects, { marks = barChart(), select = 'data' } = {}) =>
  compileStoryboard({ version: 1, units: [{ select, effects }] }, marks);
const barsOf = (frame) => leavesOf(frame).filter(({ role }) => role === 'bar');
const rowsOf = (values) => values.map((value, year) => ({ year, product: 'A', value }));

/** The part of a bar that its clip leaves. */
function shown({ x, y, width, height, clip = { x, y, width, height } }) {
  const [left, top] = [Math.max(x, clip.x), Math.max(y, clip.y)];
  const [right, bottom] = [Math.min(x + width, clip.x + clip.width), Math.min(y + height, clip.y + clip.height)];
  return [left, top, Math.max(right - left, 0), Math.max(bottom - top, 0)];
}
/** The bar that spans x 40..50 and y 70..100. */
const tallest = (frame) => barsOf(frame).find(({ key }) => key === '2021 A');

describe.each(TYPES)('%s', (type) => {
  test('goes from no mark to the still picture, and clamps', () => {
    const { at } = compile([{ type }]);
    expect([barsOf(at(0)), barsOf(at(-1)), barsOf(at(NaN))]).toEqual([[], [], []]);
    expect([at(1), at(2)]).toEqual([barChart(), barChart()]);
  });

  test('out is in, backwards', () => {
    const [coming, going] = [compile([{ type }]), compile([{ type, out: true }])];
    for (const t of [0, 0.25, 0.5, 1]) expect(barsOf(going.at(t))).toEqual(barsOf(coming.at(1 - t)));
  });

  test('gives finite numbers for a mark of any type or of no size', () => {
    const marks = [...barChart(rowsOf([0, 5])), { type: 'image', key: 'i', href: '', x: 0, y: 0, width: 4, height: 4 }];
    const { at } = compile([{ type, scope: 'mark' }], { marks, select: {} });
    for (const t of [0.01, 0.5, 0.99]) expect(JSON.stringify(at(t))).not.toContain('null');
  });
});

describe('fill', () => {
  test('has one level for the group: 40 of 70 units is every bar 10 deep', () => {
    const bars = barsOf(compile([{ type: 'fill' }]).at(4 / 7));
    expect(bars.map((bar) => +shown(bar)[3].toFixed(9))).toEqual([10, 10, 10, 10]);
  });

  test('holds the share of the area that has passed of the time, on both sides of zero', () => {
    const values = fc.array(fc.integer({ min: -60, max: 60 }), { minLength: 1, maxLength: 8 });
    const side = fc.constantFrom(undefined, 'left', 'right', 'top', 'bottom');
    const scope = fc.constantFrom('mark', 'group');
    const law = fc.property(values, side, scope, fc.integer({ min: 1, max: 99 }), (values, from, scope, percent) => {
      const frame = compile([{ type: 'fill', from, scope }], { marks: barChart(rowsOf(values)) }).at(percent / 100);
      const area = barsOf(frame).reduce((sum, bar) => sum + shown(bar)[2] * shown(bar)[3], 0);
      expect(area).toBeCloseTo((values.reduce((sum, value) => sum + 10 * Math.abs(value), 0) * percent) / 100, 6);
    });
    fc.assert(law, { numRuns: 200 });
  });

  test('rises faster in the neck of one shape, whichever way it is wound', () => {
    // A base of 40 × 10 under a neck of 10 × 40.
    const corners = [
      [0, 50],
      [40, 50],
      [40, 40],
      [10, 40],
      [10, 0],
      [0, 0],
    ];
    for (const points of [corners, [...corners].reverse()]) {
      const { at } = compile([{ type: 'fill' }], {
        marks: [{ type: 'shape', role: 'bar', key: 'L', paths: [points.flat()] }],
      });
      expect([0.25, 0.5, 0.75].map((t) => barsOf(at(t))[0].clip.y)).toEqual([45, 40, 20]);
    }
  });

  test('drain is fill, out', () => {
    expect(compile([{ type: 'drain' }]).at(0.3)).toEqual(compile([{ type: 'fill', out: true }]).at(0.3));
  });
});

test.each([
  [undefined, [40, 85, 10, 15]],
  ['bottom', [40, 85, 10, 15]],
  ['top', [40, 70, 10, 15]],
  ['left', [40, 70, 5, 30]],
  ['right', [45, 70, 5, 30]],
])('half-way, wipe and grow from %s show the same half', (from, box) => {
  for (const type of ['wipe', 'grow']) expect(shown(tallest(compile([{ type, from }]).at(0.5)))).toEqual(box);
});

test('a negative bar grows down from zero, and a line is drawn out', () => {
  const frame = compile([{ type: 'grow' }], { marks: barChart(rowsOf([-40])), select: {} }).at(0.25);
  expect(shown(barsOf(frame)[0])).toEqual([0, 100, 10, 10]);
  expect(leavesOf(frame).find(({ key }) => key === 'zero').paths).toEqual([[0, 100, 50, 100]]);
});

test('a circle opens from the middle, and a wheel turns clockwise from twelve', () => {
  const circle = tallest(compile([{ type: 'circle' }]).at(0.5)).mask;
  for (let i = 0; i < circle.length; i += 2) {
    expect(Math.hypot(circle[i] - 45, circle[i + 1] - 85)).toBeCloseTo(Math.hypot(5, 15) / 2, 1);
  }
  const wheel = tallest(compile([{ type: 'wheel' }]).at(0.25)).mask.map(Math.round);
  expect([wheel.slice(0, 4), wheel.slice(-2)]).toEqual([
    [45, 85, 45, 63],
    [67, 85],
  ]);
});

test.each([
  ['linear', 0.25],
  ['ease-in', 1 / 64],
  ['ease-out', 37 / 64],
  ['ease-in-out', 10 / 64],
  ['bounce', 7.5625 / 16],
])('a quarter through, %s has come %d', (easing, share) => {
  expect(tallest(compile([{ type: 'fade', easing }]).at(0.25)).opacity).toBeCloseTo(share, 12);
});

test("a label that no unit selects comes at the end of its bar's effect", () => {
  const { at } = compile([{ type: 'grow' }]);
  const labelAt = (t) => leavesOf(at(t)).find(({ role }) => role === 'label');
  expect(labelAt(0.75)).toBeUndefined();
  expect(labelAt(0.9).opacity).toBeCloseTo(0.5);
  expect(leavesOf(at(0)).map(({ key }) => key)).toEqual(['title', 'zero']);
});

test('a label that stands apart waits for the mark that has its datum', () => {
  const datum = { name: 'Chad' };
  const picture = [
    { type: 'rect', role: 'bar', key: 'Chad', datum, x: 0, y: 0, width: 10, height: 10, fill: 'red' },
    { type: 'text', role: 'label', key: 'leader', datum, x: 90, y: 90, size: 11, text: 'Chad', fill: 'red' },
  ];
  const { at } = compileStoryboard({ version: 1, units: [{ select: 'data' }] }, picture);
  expect([0.5, 0.9].map((t) => at(t).map(({ key }) => key))).toEqual([['Chad'], ['Chad', 'leader']]);
});

test('a mark can come, go and come again, and effects that overlap make no jump', () => {
  const then = (out) => ({ type: 'fade', out, duration: 100, start: 'after previous', offset: 100 });
  const blinking = compile([then(false), then(true), then(false)]);
  const opacities = [50, 150, 250, 350, 450, 550].map((ms) => {
    const bar = tallest(blinking.at(ms / 600));
    return bar && +(bar.opacity ?? 1).toFixed(9);
  });
  expect(opacities).toEqual([undefined, 0.5, 1, 0.5, undefined, 0.5]);

  const { at } = compile([{ type: 'fade' }, { type: 'wipe', offset: 100 }]);
  expect(tallest(at(0.2))).toBeUndefined();
  expect(shown(tallest(at(0.26)))[3]).toBeCloseTo(0.4);
});
