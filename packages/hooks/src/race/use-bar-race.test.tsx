import { act, render, renderHook } from '@testing-library/react';
import { useBarRace } from 'aquanim/hooks';
import { manualClock } from 'aquanim/testing';
import fc from 'fast-check';
import { MotionConfig, motionValue } from 'framer-motion';
import { StrictMode, useState } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const data = [
  { year: 2000, A: 10, B: 7 },
  { year: 2001, A: 10, B: 17 },
  { year: 2002, A: 30, B: 17 },
];
const longer = [...data, { year: 2003, A: 30, B: 50 }];

function start(props = {}, wrapper = undefined) {
  const hook = renderHook((more) => useBarRace({ data, time: 'year', ...props, ...more }), { wrapper });
  const call = (verb, ...values) => act(() => hook.result.current[verb](...values));
  return { ...hook, call, now: () => hook.result.current, time: () => +hook.result.current.frame.time.toFixed(6) };
}

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => {
  clock.restore();
  vi.restoreAllMocks();
});

test.each([undefined, StrictMode])(
  'plays by itself, and rests on the exact last values with one end event',
  (wrapper) => {
    const [onStart, onEnd, onKeyframe] = [vi.fn(), vi.fn(), vi.fn()];
    const { now, time } = start({ onStart, onEnd, onKeyframe }, wrapper);
    clock.advance(1000);
    expect([time(), now().playing]).toEqual([0.5, true]);
    clock.advance(3007);
    expect(now().frame.bars).toMatchObject([
      { key: 'A', value: 30, rank: 0 },
      { key: 'B', value: 17, rank: 1 },
    ]);
    expect([now().playing, clock.animating, onStart.mock.calls.length, onEnd.mock.calls.length]).toEqual([
      false,
      false,
      1,
      1,
    ]);
    expect(onKeyframe.mock.calls).toEqual([
      [2001, 1],
      [2002, 2],
    ]);
  },
);

test('gives scales with the rows running down, and the overtakes as data', () => {
  const { x, y, overtakes, leadChanges } = start({ progress: 1, width: 300, height: 100 }).now();
  expect([x(0), x(30), y(0), y(2)]).toEqual([0, 300, 0, 100]);
  expect(overtakes.map(({ name, time }) => [name, time])).toEqual([
    ['B', 0.3],
    ['A', 1.35],
  ]);
  expect(leadChanges).toEqual(overtakes);
});

test('pause is still at once, and a seek shows the frame of that position alone', () => {
  const { now, time, call } = start({ method: 'instant' });
  clock.advance(600);
  call('pause');
  clock.advance(500);
  expect([time(), clock.animating]).toEqual([0.3, false]);
  call('play');
  call('seek', 0.7);
  expect(now().frame).toEqual(now().race.at(0.7));
  call('seekTime', 2001);
  clock.advance(1000);
  expect(time()).toBe(1.5);
});

test('play at the end starts again', () => {
  const { time, call } = start();
  clock.finish();
  call('play');
  clock.advance(1000);
  expect(time()).toBe(0.5);
});

test.each(['baseline', 'cycle'])('with %s, step pauses and glides to a still keyframe', (method) => {
  const { now, time, call } = start({ method });
  clock.advance(300);
  const before = now().frame.bars;
  call('step');
  expect(now().frame.bars).toEqual(before);
  clock.finish();
  expect([time(), now().playing, now().frame.bars[0]]).toMatchObject([1, false, { key: 'B', rank: 0 }]);
  for (const [count, expected] of [
    [5, 2],
    [-1, 1],
    [-9, 0],
  ]) {
    call('step', count);
    clock.finish();
    expect(time()).toBe(expected);
  }
});

test('speed and direction change in flight', () => {
  const { time, call, rerender } = start({ speed: 2 });
  clock.advance(1000);
  call('setReverse', true);
  clock.advance(500);
  expect(time()).toBe(0.5);
  rerender({ speed: 0.5 });
  clock.advance(1000);
  expect(time()).toBe(0.25);
});

test('a reversed race starts at the last time and ends at the first', () => {
  const onKeyframe = vi.fn();
  const { time } = start({ reverse: true, onKeyframe });
  expect(time()).toBe(2);
  clock.finish();
  expect(onKeyframe.mock.calls).toEqual([
    [2001, 1],
    [2000, 0],
  ]);
});

test('turning round between keyframes reaches none', () => {
  const onKeyframe = vi.fn();
  const { call } = start({ onKeyframe });
  clock.advance(1000);
  call('setReverse', true);
  clock.advance(500);
  expect(onKeyframe).not.toHaveBeenCalled();
});

test('a loop shows the last date, and cuts to the first with no tween back', () => {
  const times = [];
  start({ loop: true, onFrame: ({ frame }) => times.push(frame.time) });
  clock.advance(5000);
  expect(times.at(-1)).toBe(2);
  clock.advance(1500);
  expect(times.flatMap((time, i) => (time < times[i - 1] ? [[times[i - 1], time]] : []))).toEqual([[2, 0]]);
  expect(times.at(-1)).toBeCloseTo(0.5, 1);
});

describe('new data', () => {
  test.each(['baseline', 'insertion', 'instant', 'cycle'])('appended mid-swap leaves a %s race as it is', (method) => {
    const { now, rerender } = start({ method });
    clock.advance(method === 'cycle' ? 1300 : 700);
    const before = now().frame;
    expect(before.bars[0].rank).toBeGreaterThan(0);
    rerender({ data: longer });
    expect(now().playing).toBe(true);
    expect(now().frame.time).toBeCloseTo(before.time, 9);
    expect(now().frame.bars).toEqual(
      before.bars.map((bar) => ({ ...bar, rank: expect.closeTo(bar.rank, 9), value: expect.closeTo(bar.value, 9) })),
    );
    clock.finish();
    expect(now().frame.date).toBe(2003);
  });

  test('wakes a race that had caught up with it, but not one that was paused', () => {
    const [live, paused] = [start(), start()];
    paused.call('pause');
    clock.finish();
    for (const { rerender } of [live, paused]) rerender({ data: longer });
    clock.advance(1000);
    expect([live.time(), paused.time()]).toEqual([2.5, 0]);
  });

  test('plays a feed that starts empty, then has one keyframe, then drops its oldest', () => {
    const { now, rerender } = start({ data: undefined });
    for (const rows of [data.slice(0, 1), data.slice(0, 2)]) rerender({ data: rows });
    clock.finish();
    expect(now().frame.date).toBe(2001);
    rerender({ data: data.slice(1) });
    clock.advance(1000);
    expect(now().frame.bars.find(({ key }) => key === 'A').value).toBeCloseTo(20, 6);
  });

  test('that is equal, with an inline accessor, restarts nothing', () => {
    const onEnd = vi.fn();
    const { now, time, rerender } = start();
    const { race } = now();
    for (let i = 1; i <= 90; i++) {
      clock.advance(50);
      rerender({ data: structuredClone(data), time: (row) => row.year, columns: ['A', 'B'], onEnd: () => onEnd() });
      expect(time()).toBe(Math.min(i / 40, 2));
    }
    expect([now().race === race, onEnd.mock.calls.length]).toEqual([true, 1]);
  });

  test('and other props never make a bar jump, and the race ends as a fresh one does', () => {
    const change = fc.record(
      {
        data: fc.constantFrom(
          data,
          longer,
          longer.map((row) => ({ ...row, C: 12 })),
        ),
        method: fc.constantFrom('baseline', 'instant', 'cycle'),
        top: fc.integer({ min: 1, max: 3 }),
        order: fc.constantFrom('ascending', 'descending'),
      },
      { requiredKeys: [] },
    );
    const picture = ({ bars }) =>
      bars.filter((bar) => bar.opacity > 0).map((bar) => `${bar.key} ${bar.rank.toFixed(4)} ${bar.value.toFixed(4)}`);
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.integer({ min: 0, max: 700 }), change), { minLength: 1, maxLength: 6 }),
        (changes) => {
          const { now, rerender, unmount } = start({ speed: 3 });
          for (const [wait, props] of changes) {
            clock.advance(wait);
            const before = picture(now().frame);
            rerender(props);
            expect(picture(now().frame)).toEqual(before);
          }
          clock.finish();
          expect(now().frame).toEqual(now().race.at(1));
          unmount();
        },
      ),
      { numRuns: 30 },
    );
  });
});

describe('a parent', () => {
  test('that holds `playing` has the last word', () => {
    const onPlayingChange = vi.fn();
    const { time, call, rerender } = start({ playing: false, onPlayingChange });
    call('play');
    clock.advance(1000);
    expect(time()).toBe(0);
    rerender({ playing: true });
    clock.finish();
    expect([time(), ...onPlayingChange.mock.calls]).toEqual([2, [true], [false]]);
  });

  test('that holds `currentTime` moves the race, and may refuse a move', () => {
    const onCurrentTimeChange = vi.fn();
    const { time, call, rerender } = start({ currentTime: 2001, onCurrentTimeChange });
    expect([time(), clock.animating]).toEqual([1, false]);
    rerender({ currentTime: 2000.5 });
    expect(time()).toBe(0.5);
    call('seek', 1);
    expect([time(), ...onCurrentTimeChange.mock.calls]).toEqual([0.5, [2002]]);
  });

  test('that hands the time back does not hold up play, or undo a pause between keyframes', () => {
    const { result } = renderHook(() => {
      const [currentTime, onCurrentTimeChange] = useState(2000);
      return { currentTime, ...useBarRace({ data, time: 'year', autoPlay: true, currentTime, onCurrentTimeChange }) };
    });
    clock.advance(3000);
    act(() => result.current.pause());
    expect([result.current.currentTime, result.current.frame.time]).toEqual([2001, expect.closeTo(1.5, 6)]);
  });

  test('drives it by a MotionValue, with no clock', () => {
    const progress = motionValue(0);
    const { time } = start({ progress });
    act(() => progress.set(0.75));
    expect([time(), clock.animating]).toEqual([1.5, false]);
  });
});

test('opens from the picture of `from`, at the time that is asked for', () => {
  const { now } = start({ from: { order: 'ascending' }, defaultCurrentTime: 2001, autoPlay: false });
  expect(now().frame.bars[0]).toMatchObject({ key: 'A', rank: 0, value: 10 });
  clock.finish();
  expect(now().frame.bars[0]).toMatchObject({ key: 'B', rank: 0, value: 17 });
});

test('rests in a hidden tab, and schedules nothing once unmounted', () => {
  const { time, unmount } = start();
  const visibility = vi.spyOn(document, 'visibilityState', 'get');
  for (const state of ['hidden', 'visible']) {
    visibility.mockReturnValue(state);
    act(() => void document.dispatchEvent(new Event('visibilitychange')));
    expect(clock.animating).toBe(state === 'visible');
    clock.advance(1000);
  }
  expect(time()).toBe(0.5);
  unmount();
  expect(clock.animating).toBe(false);
});

test('with reduced motion it waits to be played, and then shows only keyframes', () => {
  const times = new Set();
  const wrapper = ({ children }) => <MotionConfig reducedMotion="always">{children}</MotionConfig>;
  const { call } = start({ onFrame: ({ frame }) => times.add(frame.time) }, wrapper);
  expect(clock.animating).toBe(false);
  call('play');
  clock.finish();
  expect([...times]).toEqual([0, 1, 2]);
});

test('bad props go to onError, or else are thrown', () => {
  const onError = vi.fn();
  start({ speed: 0, onError });
  expect(onError.mock.calls[0][0].message).toBe('speed must be a number above 0, got 0');
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const Bad = () => void useBarRace({ data, time: 'year', currentTime: 'soon' });
  expect(() => render(<Bad />)).toThrow("time must be a time like the data's");
});
