import { renderHook } from '@testing-library/react';
import { useBarRace, useHistogram } from 'aquanim/hooks';
import { expect, test, vi } from 'vitest';

test("a hook's scales take its view to its size, with y upwards, in the result and in onFrame", () => {
  const onFrame = vi.fn();
  const options = { edges: [10, 20, 30], counts: [1, 3], height: 50, onFrame };
  const { result, rerender } = renderHook((width = 200) => useHistogram({ ...options, width }));
  const { x, y, frame } = result.current;
  expect([x(10), x(25), x.invert(200), y(0), y(frame.view.height)]).toEqual([0, 150, 30, 50, 0]);
  expect(x.ticks(2)).toEqual([10, 20, 30]);
  rerender(400);
  expect(onFrame.mock.calls.map(([animated]) => animated.x(25))).toEqual([150, 300]);
});

test("a race's y runs down the rows", () => {
  const data = ['a', 'b'].map((name) => ({ time: 1, name, value: 1 }));
  const { y } = renderHook(() => useBarRace({ data, time: 'time', name: 'name', value: 'value' })).result.current;
  expect([y(0), y(1), y(2)]).toEqual([0, 200, 400]);
});
