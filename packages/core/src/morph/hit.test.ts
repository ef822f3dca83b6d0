import { expect, test } from 'vitest';
import { distanceTo, touches } from './hit';

const ELL = [0, 0, 10, 0, 10, 4, 4, 4, 4, 10, 0, 10];

test('distance is 0 inside a concave shape, and is measured from its notch and from a line’s end', () => {
  expect([distanceTo(ELL, 2, 8), distanceTo(ELL, 8, 7), distanceTo([0, 0, 10, 0], 13, 4)]).toEqual([0, 3, 5]);
});

test('a box touches a line that only crosses it, and a shape that holds it, but not one that goes round it', () => {
  const box = (x, y) => ({ x, y, width: 2, height: 2 });
  expect([box(4, 4), box(7, 1)].map((each) => touches([0, 0, 10, 10], each))).toEqual([true, false]);
  expect([box(1, 1), box(6, 6)].map((each) => touches(ELL, each))).toEqual([true, false]);
});
