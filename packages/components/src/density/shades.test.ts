import { expect, test } from 'vitest';
import { SHADES, shaded } from './shades';

test('a lone spike shows beside a crowd, whether it matches or not', () => {
  // One series that is spread over 500 rows, and 10,000 in one cell.
  const all = Float32Array.of(10_000, 1 / 500, 0);
  expect([...shaded({ all, matching: all }).pixels.slice(1)]).toEqual([1, 0]);
  expect([...shaded({ all, matching: Float32Array.of(10_000, 0, 0) }).pixels.slice(1)]).toEqual([SHADES, 0]);
});
