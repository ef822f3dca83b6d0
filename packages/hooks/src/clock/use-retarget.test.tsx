import { chain, stage, still } from '@aquanim/core/transition';
import { act, renderHook } from '@testing-library/react';
import { manualClock } from 'aquanim/testing';
import { MotionConfig, motionValue } from 'framer-motion';
import { StrictMode } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { useRetarget } from './use-retarget';

const frameAt = (at) => ({ view: { x: 0, y: 0, width: 100, height: 1 }, at });
const go = (a, b, ms) => stage('go', 'shape', ms, (t) => frameAt(a + (b - a) * t));
const plan = (a, b) => (a === b ? still(frameAt(b)) : go(a, b, 1000));
const stateOf = ({ at }) => {
  if (at < 0) throw new RangeError('at must not be negative');
  return at;
};
const HURRIES = { empty: 0, stateOf, plan };
const REPLANS = { ...HURRIES, replan: (frame, to) => plan(frame.at, to) };
const IN_TWO = { ...HURRIES, plan: (a, b) => (a === b ? plan(a, b) : chain([go(a, 50, 500), go(50, b, 500)])) };

function mount(model, initialProps, wrapper) {
  let renders = 0;
  const hook = renderHook(
    ({ at, ...options }) => {
      renders++;
      return useRetarget(model, { at }, options);
    },
    { initialProps, wrapper },
  );
  return { ...hook, at: () => hook.result.current.animation.frame.at, renders: () => renders };
}

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test('rests on its first state, and animates to the next with one start and one end', () => {
  const events = { onStart: vi.fn(), onEnd: vi.fn() };
  const { at, rerender } = mount(HURRIES, { at: 10, ...events });
  expect([at(), clock.animating]).toEqual([10, false]);
  rerender({ at: 30, ...events });
  expect(at()).toBe(10);
  clock.advance(500);
  expect(at()).toBeCloseTo(20);
  clock.advance(501);
  expect([at(), clock.animating]).toEqual([30, false]);
  expect([events.onStart.mock.calls.length, events.onEnd.mock.calls.length]).toEqual([1, 1]);
});

test('plays from `from` once, at normal speed under StrictMode', () => {
  const [onStart, onEnd] = [vi.fn(), vi.fn()];
  const { at, rerender } = mount(HURRIES, { at: 100, from: { at: 0 }, onStart, onEnd }, StrictMode);
  expect(at()).toBe(0);
  clock.advance(250);
  rerender({ at: 100, from: { at: 0 }, onStart, onEnd });
  clock.advance(250);
  expect(at()).toBeCloseTo(50);
  clock.finish();
  expect([at(), onStart.mock.calls.length, onEnd.mock.calls.length]).toEqual([100, 1, 1]);
});

test('`duration` sets the pace, and 0 goes at once', () => {
  const { at, rerender } = mount(HURRIES, { at: 100, from: { at: 0 }, duration: 200 });
  clock.advance(100);
  expect(at()).toBeCloseTo(50);
  clock.finish();
  rerender({ at: 7, duration: 0 });
  expect([at(), clock.animating]).toEqual([7, false]);
});

test('with `onFrame` it does not re-render', () => {
  const onFrame = vi.fn();
  const { renders } = mount(HURRIES, { at: 100, from: { at: 0 }, onFrame });
  clock.finish();
  expect(renders()).toBe(1);
  const [{ frame, animating }] = onFrame.mock.lastCall;
  expect([frame.at, animating]).toEqual([100, false]);
});

test('an unmounted hook schedules nothing', () => {
  const { unmount } = mount(HURRIES, { at: 100, from: { at: 0 } });
  clock.advance(100);
  unmount();
  expect(clock.animating).toBe(false);
});

describe('progress', () => {
  test('shows a frame with no clock, and plays on once it is taken away', () => {
    const { at, rerender } = mount(HURRIES, { at: 100, from: { at: 0 }, progress: 0.25 });
    expect([at(), clock.animating]).toEqual([15.625, false]);
    rerender({ at: 200, from: { at: 0 }, progress: 0.5 });
    expect(at()).toBe(100);
    rerender({ at: 200, from: { at: 0 } });
    expect(at()).toBe(100);
    clock.finish();
    expect(at()).toBe(200);
  });

  test('follows a MotionValue', () => {
    const progress = motionValue(0);
    const { at } = mount(HURRIES, { at: 100, from: { at: 0 }, progress });
    act(() => progress.set(0.5));
    expect(at()).toBe(50);
    act(() => progress.set(0));
    expect(at()).toBe(0);
  });
});

describe.each([
  ['a chart that plans from the drawn frame', REPLANS],
  ['a chart that must hurry', HURRIES],
])('in mid-flight, %s', (_, model) => {
  test('carries on from the picture on screen', () => {
    const onEnd = vi.fn();
    const { at, rerender } = mount(model, { at: 100, from: { at: 0 }, onEnd });
    clock.advance(400);
    let last = at();
    rerender({ at: 20, onEnd });
    expect(at()).toBe(last);
    while (clock.animating) {
      clock.advance(16);
      expect(Math.abs(at() - last)).toBeLessThan(8);
      last = at();
    }
    expect([last, onEnd.mock.calls.length]).toEqual([20, 1]);
  });

  test('runs backwards to where it came from', () => {
    const { at, rerender } = mount(model, { at: 100, from: { at: 0 } });
    clock.advance(400);
    rerender({ at: 0 });
    clock.advance(150);
    expect(at()).toBeCloseTo(15.625);
    clock.advance(251);
    expect([at(), clock.animating]).toEqual([0, false]);
  });

  test('keeps up with a dragged slider', () => {
    const { at, rerender } = mount(model, { at: 0 });
    for (let step = 1; step <= 200; step++) {
      rerender({ at: step });
      clock.advance(16);
      expect((step - at()) * 16, 'lag in ms').toBeLessThan(550);
    }
    clock.finish();
    expect(at()).toBe(200);
  });
});

test('steps through the stages, both ways', () => {
  const { at, result } = mount(IN_TWO, { at: 100, from: { at: 0 }, stepwise: true });
  const step = (direction) => {
    act(() => result.current.retargeter.step(direction));
    clock.finish();
    return at();
  };
  clock.finish();
  expect([at(), step(1), step(-1), step(-1)]).toEqual([50, 100, 50, 0]);
});

test('reduced motion goes straight to each state', () => {
  const wrapper = ({ children }) => <MotionConfig reducedMotion="always">{children}</MotionConfig>;
  const { at, rerender } = mount(HURRIES, { at: 100, from: { at: 0 } }, wrapper);
  expect(at()).toBe(100);
  rerender({ at: 5 });
  expect([at(), clock.animating]).toEqual([5, false]);
});

describe('bad props', () => {
  test('go to `onError` once, and the next good ones recover', () => {
    const onError = vi.fn();
    const { at, rerender, result } = mount(HURRIES, { at: -1, onError });
    rerender({ at: -2, onError });
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual(['at must not be negative']);
    rerender({ at: 4, onError });
    clock.finish();
    expect([at(), result.current.animation.error]).toEqual([4, undefined]);
  });

  test('throw when there is no `onError`', () => {
    expect(() => mount(HURRIES, { at: 1, duration: -5 })).toThrow('duration must be a number, 0 or more, got -5');
  });
});

test('fake timers drive the clock too', () => {
  clock.restore();
  vi.useFakeTimers();
  try {
    const { at, unmount } = mount(HURRIES, { at: 100, from: { at: 0 }, duration: 960 });
    act(() => vi.advanceTimersByTime(480));
    expect(at()).toBeCloseTo(50);
    act(() => vi.advanceTimersByTime(500));
    expect([at(), vi.getTimerCount()]).toEqual([100, 0]);
    unmount();
  } finally {
    vi.useRealTimers();
  }
});
