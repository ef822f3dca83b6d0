import { describe, expect, test } from 'vitest';
import { stage, still } from '../transition/transition';
import { checkLaws } from './laws';
import { lerpRect } from './rect';

const view = { x: 0, y: 0, width: 10, height: 10 };
const square = (x, size = 2) => ({ x, y: 0, width: size, height: size });
const frame = (...rects) => ({ view, liquids: rects.map((rect, i) => ({ key: `l${i}`, rects: [rect] })) });
const slide = stage('slide', 'shape', 100, (t) => frame(square(5 * t)));

describe('checkLaws', () => {
  test('accepts a square that slides', () => {
    expect(() => checkLaws(slide, { from: frame(square(0)), to: frame(square(5)) })).not.toThrow();
  });

  test('rejects a plain linear tween between two rectangles of equal area', () => {
    const [wide, tall] = [
      { x: 0, y: 0, width: 8, height: 1 },
      { x: 0, y: 0, width: 1, height: 8 },
    ];
    const tween = stage('tween', 'shape', 100, (t) => frame(lerpRect(wide, tall, t)));
    expect(() => checkLaws(tween)).toThrow(/law 1: the area of "l0" goes from 8/);
  });

  test.each([
    ['law 1: the view moves', 'shape', (t) => ({ ...frame(square(0)), view: { ...view, width: 10 + t } })],
    ['law 2', 'view', (t) => frame(square(t))],
    ['law 4', 'shape', (t) => frame(square(8 * t), square(4))],
    ['law 5', 'amount', (t) => frame(square(0, 2 + 9 * t))],
    ['law 6: the picture jumps', 'shape', (t) => frame(square(t + (t > 0.37 ? 0.5 : 0)))],
    ['law 7: stage', 'shape', () => frame(square(0))],
    ['not finite', 'shape', () => frame(square(NaN))],
  ])('reports %s', (fault, changes, frameAt) => {
    expect(() => checkLaws(stage('s', changes, 100, frameAt))).toThrow(fault);
  });

  test('rejects ends that are not the still pictures', () => {
    expect(() => checkLaws(slide, { to: frame(square(4)) })).toThrow('does not end');
    expect(() => checkLaws(still(frame(square(1))), { from: frame(square(0)) })).toThrow('does not start');
  });

  test('rejects progress that is not clamped', () => {
    expect(() => checkLaws({ ...slide, at: (p) => frame(square(5 * p)) })).toThrow('not clamped');
  });
});

describe('checkLaws, on outlines', () => {
  const triangle = (x, size = 2) => [x, 0, x + size, 0, x, size];
  const cells = (...paths) => ({ view, cells: paths.map((points, i) => ({ key: `c${i}`, paths: [points] })) });
  const check = (changes, frameAt) => () => checkLaws(stage('s', changes, 100, frameAt));

  test('accepts a triangle that slides into the notch of another outline, whichever way round they go', () => {
    const notched = [4, 0, 2, 2, 2, 4, 8, 4, 8, 0];
    expect(check('shape', (t) => cells(triangle(2 * t), notched))).not.toThrow();
    expect(check('shape', (t) => cells(triangle(2.1 * t), notched))).toThrow('law 4');
  });

  test.each([
    ['law 1: the area of "c0"', 'shape', (t) => cells(triangle(0, 2 + t / 100))],
    ['law 2', 'view', (t) => cells(triangle(t))],
    ['law 5', 'shape', (t) => cells(triangle(9 * t))],
    ['law 6: the picture jumps', 'shape', (t) => (t < 0.4 ? cells(triangle(0), triangle(4)) : cells(triangle(4), triangle(0)))],
    ['not finite', 'shape', () => cells(triangle(NaN))],
  ])('reports %s', (fault, changes, frameAt) => expect(check(changes, frameAt)).toThrow(fault));
});
