import { renderHook } from '@testing-library/react';
import { useReshape } from 'aquanim/hooks';
import { manualClock } from 'aquanim/testing';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const rect = (x, y, width, height) => ({ x, y, width, height });
const [wide, tall, far] = [rect(0, 0, 4, 1), rect(0, 0, 1, 4), rect(8, 3, 2, 2)];
const mount = (initialProps) => renderHook((props) => useReshape(props), { initialProps, wrapper: StrictMode });
let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test('progress shows one frame, with scales onto the given size', () => {
  const { result } = mount({ from: wide, to: tall, progress: 0.5, view: rect(0, 0, 4, 4), width: 200, height: 100 });
  expect(result.current.rect).toEqual(rect(0, 0, 2.5, 1.6));
  expect([result.current.x(4), result.current.y(4)]).toEqual([200, 0]);
});

test('a new target in mid-flight carries on from the picture, with the area kept', () => {
  const onEnd = vi.fn();
  const { result, rerender } = mount({ to: wide, onEnd });
  rerender({ to: tall, onEnd });
  clock.advance(600);
  const before = result.current;
  expect(before.rect.width).toBeLessThan(4);
  rerender({ to: far, onEnd });
  expect(result.current.rect).toEqual(before.rect);
  expect(result.current.frame.view).toEqual(before.frame.view);
  while (clock.animating) {
    clock.advance(16);
    expect(result.current.rect.width * result.current.rect.height).toBeCloseTo(4, 9);
  }
  expect(result.current.rect).toEqual(far);
  expect(onEnd).toHaveBeenCalledTimes(1);
});

test('an equal rectangle in a new object restarts nothing', () => {
  const { rerender } = mount({ to: wide });
  rerender({ to: { ...wide } });
  expect(clock.animating).toBe(false);
});

test.each([rect(0, 0, 3, 3), rect(0, NaN, 4, 1)])('a bad target is reported, and a good one recovers', (to) => {
  const onError = vi.fn();
  const { result, rerender } = mount({ to: wide, onError });
  rerender({ to, onError });
  expect(onError).toHaveBeenCalled();
  expect(result.current.rect).toEqual(wide);
  rerender({ to: tall, onError });
  clock.finish();
  expect(result.current).toMatchObject({ rect: tall, error: undefined });
});
