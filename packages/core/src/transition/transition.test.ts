import { describe, expect, test } from 'vitest';
import { chain } from './chain';
import { ease, reverse, stage, still } from './transition';

const leg = (name, duration, from, to) => stage(name, 'shape', duration, (t) => from + (to - from) * t);

describe('chain', () => {
  const both = chain([leg('a', 100, 0, 10), still(10), leg('b', 300, 10, 50)]);

  test('shares progress out by duration, and leaves out what takes no time', () => {
    expect(both.duration).toBe(400);
    expect(both.stages).toEqual([
      { name: 'a', changes: 'shape', start: 0, end: 0.25 },
      { name: 'b', changes: 'shape', start: 0.25, end: 1 },
    ]);
  });

  test('eases within each stage, and clamps', () => {
    expect(ease(0.25)).toBe(0.15625);
    expect([-1, NaN, 0.0625, 0.25, 0.625, 1, 7].map(both.at)).toEqual([0, 0, 1.5625, 10, 30, 50, 50]);
  });

  test('of still parts is the last one', () => {
    const rest = chain([still('old'), still('new')]);
    expect([rest.duration, rest.stages, rest.at(0)]).toEqual([0, [], 'new']);
  });

  test('reverses', () => {
    const back = reverse(both);
    expect(back.stages.map(({ name, start, end }) => [name, start, end])).toEqual([
      ['b', 0, 0.75],
      ['a', 0.75, 1],
    ]);
    expect([0, 0.75, 1].map(back.at)).toEqual([50, 10, 0]);
  });
});
