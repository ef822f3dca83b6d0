import { wine } from '#datasets/wine';
import { act, renderHook } from '@testing-library/react';
import { morphShapes } from 'aquanim/core';
import { useMorph } from 'aquanim/hooks';
import { manualClock } from 'aquanim/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const data = wine.slice(50, 70);
const BOX = { x: 0, y: 0, width: 640, height: 400 };
const mount = (options) =>
  renderHook((props) =>
    useMorph({ data, fields: ['alcohol', 'hue', 'ash'], color: 'class', ...options?.(), ...props }),
  );

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test('an interrupted morph goes on from its picture, and ends once on the newest representation', () => {
  const onEnd = vi.fn();
  const { result, rerender } = mount(() => ({ onEnd }));
  rerender({ representation: 'parallel' });
  clock.advance(500);
  const before = morphShapes(result.current.frame, BOX);
  rerender({ representation: 'bullseye' });
  clock.advance(1);
  morphShapes(result.current.frame, BOX).forEach(({ points }, i) =>
    expect(points[0]).toBeCloseTo(before[i].points[0], 1),
  );
  clock.finish();
  const still = mount(() => ({ representation: 'bullseye' })).result.current;
  expect(morphShapes(result.current.frame, BOX)).toEqual(morphShapes(still.frame, BOX));
  expect([onEnd.mock.calls.length, result.current.x(1), result.current.y(1)]).toEqual([1, 640, 0]);
});

test('equal rows, inline accessors and an inline representation restart nothing', () => {
  const { rerender } = mount(() => ({
    data: [...data],
    fields: [(row) => row.alcohol, { value: 'hue', domain: [0, 2] }],
    representation: () => ({ name: 'Dots', polygons: ([x, y]) => [{ points: [[x, y]] }] }),
  }));
  rerender({});
  expect(clock.animating).toBe(false);
});

test('rows are sampled once, whatever else changes', () => {
  const pick = vi.fn(() => [0, 1]);
  const { rerender } = mount(() => ({
    sample: Object.assign((plots) => pick(plots), { key: 'two' }),
    from: { representation: 'column' },
  }));
  rerender({ representation: 'parallel', selection: [1] });
  clock.finish();
  expect(pick).toHaveBeenCalledTimes(1);
});

test('its own selection follows named rows through new data', () => {
  const rows = ['a', 'b', 'c'].map((id, x) => ({ id, x }));
  const { result, rerender } = mount(() => ({ data: rows, fields: ['x', 'x'], color: undefined, name: 'id' }));
  act(() => result.current.setSelection([0, 1]));
  rerender({ data: [rows[2], rows[2], rows[0]] });
  expect(result.current.selection).toEqual([2]);
});
