import { penguins } from '#datasets/penguins';
import { act, renderHook } from '@testing-library/react';
import { useHistogram } from 'aquanim/hooks';
import { manualClock } from 'aquanim/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const mass = { data: penguins, value: 'body_mass_g' };
const mount = (initialProps) => renderHook((props) => useHistogram(props), { initialProps });
const names = ({ transition }) => transition.stages.map(({ name }) => name).filter((name) => name !== 'zoom');
const areaOf = ({ liquids }) => liquids.flatMap(({ rects }) => rects).reduce((sum, r) => sum + r.width * r.height, 0);

/** The height of the picture, 0..1, at 200 places across it. */
function skyline({ view, surface: { cuts, levels } }) {
  return Array.from({ length: 200 }, (_, i) => {
    const x = view.x + ((i + 0.37) / 200) * view.width;
    return (levels[cuts.findLastIndex((cut) => cut <= x)] ?? 0) / view.height;
  });
}

function distance(a, b) {
  const others = skyline(b);
  return skyline(a).reduce((sum, height, i) => sum + Math.abs(height - others[i]), 0) / 200;
}

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test('gives the bins, what was left out, and scales from the view to pixels', () => {
  const { result } = mount({ data: [1, 2, 2, 3, null, 99], bins: [0, 2, 4], width: 400, height: 100 });
  const { histogram, skipped, outside, x, y } = result.current;
  expect([histogram.counts, histogram.total, skipped, outside]).toEqual([[1, 3], 4, 1, 1]);
  expect([x(0), x(3), y(0)]).toEqual([0, 300, 100]);
});

test('knows new values from new bins even when their number is the same', () => {
  const data = [0, 1, 1, 2, 6];
  const stagesFrom = (from) => names(mount({ data, bins: 3, from, progress: 0 }).result.current);
  expect(stagesFrom({ bins: 2 })).toEqual(['pour']);
  expect(stagesFrom({ data: [0, 4, 5, 5, 6], bins: 2 })).toEqual(['pour', 'fill', 'normalise']);
});

test('ready-made counts re-bin smoothly, at a billion rows', () => {
  const { result, rerender } = mount({ edges: [0, 5, 10], counts: [7e8, 3e8] });
  rerender({ edges: [0, 2, 6, 10], counts: [1e8, 7e8, 2e8] });
  clock.advance(300);
  expect(names(result.current)).toEqual(['pour']);
  expect(areaOf(result.current.frame)).toBeCloseTo(1, 12);
});

test('a narrower domain drains what it leaves out', () => {
  const { result } = mount({
    ...mass,
    binWidth: 500,
    domain: [3000, 5000],
    from: { domain: [2500, 6500] },
    progress: 0,
  });
  const { start, end } = result.current.transition.stages.find(({ name }) => name === 'fill');
  const { liquids } = result.current.transition.at((start + end) / 2);
  expect(liquids.find(({ key }) => key === 'removed').rects.map(({ x }) => x)).toEqual([2500, 5000, 5500, 6000]);
  // Some penguins weigh exactly 5,000 g, and stay in the last bin.
  expect(liquids.map(({ key }) => key)).not.toContain('added');
});

test.each([
  ['bins', { bins: 23 }, { bins: 6 }],
  ['bins, then data', { bins: 23 }, { data: penguins.slice(100) }],
  ['data', { data: penguins.slice(100) }, { data: penguins.slice(0, 200) }],
  ['data, then bins', { data: penguins.slice(100) }, { bins: 30 }],
  ['shares, then bins', { showShare: true }, { bins: 30 }],
  ['bins, then back', { bins: 23 }, {}],
])(
  'a change of %s in mid-flight carries on from the picture, and ends on that of a fresh chart',
  (_, first, second) => {
    const base = { ...mass, bins: 10, selection: [4000, 5000], onEnd: vi.fn() };
    const { result, rerender } = mount(base);
    rerender({ ...base, ...first });
    clock.advance(0.4 * result.current.transition.duration);
    let last = result.current.frame;
    rerender({ ...base, ...second });
    expect(distance(last, result.current.frame)).toBeLessThan(1e-9);
    while (clock.animating) {
      clock.advance(4);
      expect(distance(last, result.current.frame)).toBeLessThan(0.04);
      last = result.current.frame;
    }
    expect(base.onEnd).toHaveBeenCalledOnce();
    expect(last).toEqual(mount({ ...base, ...second }).result.current.frame);
  },
);

test.each([16, 50, 250])('keeps up with a slider that moves every %i ms, with the area at 1', (pause) => {
  const { result, rerender } = mount({ ...mass, bins: 5 });
  const binsAt = (time) => 5 + Math.floor(Math.max(time, 0) / pause);
  let time = 0;
  for (; time < 3000; time += pause) {
    rerender({ ...mass, bins: binsAt(time) });
    clock.advance(pause);
    const { frame } = result.current;
    const shown = frame.blend.reduce((sum, { histogram, weight }) => sum + weight * histogram.counts.length, 0);
    expect(shown, `at ${time} ms`).toBeGreaterThanOrEqual(binsAt(time - 600) - 1e-9);
    expect(areaOf(frame)).toBeCloseTo(1, 9);
  }
  clock.advance(1300);
  expect(clock.animating).toBe(false);
  expect(result.current.frame.surface.levels).toHaveLength(binsAt(time - pause));
});

test.each([1, -1])('under a dragged filter it keeps up, and goes on filling or draining at one scale (%i)', (way) => {
  const rowsAt = (step) => Array.from({ length: 500 + 4 * way * step }, (_, i) => (i * 0.618034) % 10);
  const { result, rerender } = mount({ data: rowsAt(0), binWidth: 1 });
  for (let step = 1; step <= 100; step++) {
    rerender({ data: rowsAt(step), binWidth: 1 });
    clock.advance(30);
    const { frame } = result.current;
    const stepShown = (areaOf(frame) * frame.total - 500) / (4 * way);
    expect(step - stepShown).toBeLessThan(15);
    if (step > 10) expect(frame.marked).toBeGreaterThan(0.9);
  }
  clock.finish();
  expect(areaOf(result.current.frame)).toBeCloseTo(1, 12);
});

test('equal data in a new array, with a new accessor, restarts nothing', () => {
  const { rerender } = mount({ data: penguins, value: (row) => row.body_mass_g });
  rerender({ data: [...penguins], value: (row) => row.body_mass_g });
  expect(clock.animating).toBe(false);
});

test('reads each row once for new bins, and none for a selection or a frame', () => {
  const value = vi.fn((row) => row.body_mass_g);
  const { result, rerender } = mount({ data: penguins, value });
  value.mockClear();
  act(() => result.current.setSelection([3000, 4000]));
  clock.finish();
  expect([result.current.selection, value.mock.calls.length]).toEqual([[3000, 4000], 0]);
  rerender({ data: penguins, value, bins: 40 });
  clock.finish();
  // One more read tells numbers from dates.
  expect(value).toHaveBeenCalledTimes(penguins.length + 1);
});
