import { captureChart } from '@aquanim/engine/capture';
import { act, fireEvent, render, renderHook, screen, within } from '@testing-library/react';
import { AnimatedBarRace } from 'aquanim';
import { keyframes } from 'aquanim/core';
import { useBarRace } from 'aquanim/hooks';
import { manualClock } from 'aquanim/testing';
import { createRef, StrictMode } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const VALUES = { A: [1000, 2000, 4000], B: [100, 400, 9000], C: [20, 30, 40], D: [10, 0, 5] };
const data = Object.entries(VALUES).flatMap(([name, values]) =>
  values.map((value, k) => ({ year: 2000 + k, name, value, team: name < 'C' ? 'red' : 'blue' })),
);
const fields = { data, time: 'year', name: 'name', value: 'value' };
const Race = (props) => <AnimatedBarRace {...fields} width={600} height={300} renderer="svg" {...props} />;
const marksAt = (progress, props) => captureChart(<Race {...props} />).at(progress);
const byRole = (marks, role) =>
  Object.fromEntries(marks.filter((mark) => mark.role === role).map((mark) => [mark.key, mark]));
const textsOf = (marks, role) => marks.filter((mark) => mark.role === role && mark.text).map(({ text }) => text);
const fillOf = (name) => document.querySelector(`[data-bar="${name}"]`).getAttribute('fill');
const press = (key, root = document.body) => fireEvent.keyDown(within(root).getByRole('application'), { key });

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

describe('axes', () => {
  test.each([
    ['horizontal', 'xAxis', 'width'],
    ['vertical', 'yAxis', 'height'],
  ])('%s: on a logarithmic %s each tenfold is as long as the last', (orientation, axis, length) => {
    const marks = marksAt(0, { orientation, [axis]: { scale: 'log' } });
    const { A, B, D } = byRole(marks, 'bar');
    expect([A[length] / D[length], B[length] / D[length]]).toEqual([expect.closeTo(3), expect.closeTo(2)]);
    expect(textsOf(marks, 'note')).toEqual(['1 value skipped']);
  });

  test('running totals on a logarithmic axis may have parts of zero', () => {
    const { values, skipped } = keyframes(data, { ...fields, scale: 'log', cumulative: true });
    expect([values.map((column) => column[3]), skipped]).toEqual([[10, 10, 15], 0]);
  });

  test('a domain with one end, own ticks and a margin', () => {
    const xAxis = { domain: [null, 2000], ticks: [500, 1500], format: (value) => `${value} m`, label: 'Height' };
    const marks = marksAt(0, { xAxis, margin: { left: 100, right: 100 } });
    expect(byRole(marks, 'bar').A).toMatchObject({ x: 100, width: 200 });
    expect(textsOf(marks, 'axis')).toEqual(['500 m', '1500 m', 'Height']);
    expect(textsOf(marks, 'value')[0]).toBe('1,000');
  });

  test('each can be hidden, and a sparkline has only bars', () => {
    expect(textsOf(marksAt(0, { xAxis: false }), 'axis')).toEqual([]);
    expect(textsOf(marksAt(0, { yAxis: false }), 'label')).toEqual([]);
    const marks = marksAt(0, { height: 50, color: 'team' });
    expect(marks.filter(({ text }) => text)).toEqual([]);
    expect(byRole(marks, 'bar').A.width).toBeGreaterThan(595);
  });

  test('a scale for the names is refused', () => {
    render(<Race yAxis={{ scale: 'log' }} onError={() => {}} />);
    expect(screen.getByRole('alert').textContent).toMatch(/yAxis must be.*values are on xAxis/);
  });

  test('the hook has them in values, and hides groups', () => {
    const options = { ...fields, color: 'team', width: 300, autoPlay: false, xAxis: { scale: 'log' } };
    const { result } = renderHook(() => useBarRace(options));
    expect([1, 10, 1000].map(result.current.axes.x)).toEqual([0, 100, 300]);
    act(() => result.current.toggleGroup('red'));
    clock.finish();
    expect(result.current.frame.bars.map(({ key }) => key)).toEqual(['C', 'D']);
  });
});

test('a reference is at a statistic of all names, as their values are in that frame', () => {
  const label = (value) => `${Math.round(value)}`;
  const references = ['median', 'mean', { quantile: 0.75 }].map((x) => ({ x, label }));
  // A quarter of the way: 1500, 250, 25 and 5.
  expect(textsOf(marksAt(0.25, { references, top: 2 }), 'guide')).toEqual(['138', '445', '563']);
});

describe('in a time zone', () => {
  const timeZone = 'Europe/Berlin';
  const stamps = (times, count) => {
    const rows = times.map((time, i) => ({ year: time, name: 'A', value: i + 1 }));
    const captured = captureChart(<Race data={rows} timeZone={timeZone} />);
    return Array.from({ length: count + 1 }, (_, i) => textsOf(captured.at(i / count), 'time')[0]);
  };

  test("local midnight is that zone's day", () => {
    const times = [new Date('2023-12-31T23:00Z'), new Date('2024-06-30T22:00Z')];
    expect(stamps(times, 1)).toEqual(['Jan 2024', 'Jul 2024']);
    expect(keyframes([{ day: '2024-07-01', A: 1 }], { time: 'day', timeZone }).times).toEqual([times[1]]);
  });

  test('days and hours count on across a change of the clocks', () => {
    expect(stamps(['2024-10-26', '2024-10-28'], 49).map((text) => text.slice(4, 6))).toEqual([
      ...Array(24).fill('26'),
      ...Array(25).fill('27'),
      '28',
    ]);
    const hours = stamps(['2024-10-27 01:30', '2024-10-27 03:30'], 3).map((text) => text.slice(-5));
    expect(hours).toEqual(['01:30', '02:30', '02:30', '03:30']);
  });
});

test('a datum has its rows and its text, and can choose its colour', () => {
  const onHover = vi.fn();
  const colors = ({ rows, value }) => (rows[0].team === 'red' && value > 500 ? 'gold' : undefined);
  const { rerender } = render(<Race progress={0} onHover={onHover} colors={colors} />);
  press('Home');
  expect([onHover.mock.lastCall[0].rows, onHover.mock.lastCall[0].text]).toEqual([[data[0]], '1,000']);
  expect([fillOf('A'), fillOf('B')]).toEqual(['gold', expect.stringContaining('aquanim-2')]);
  rerender(<Race progress={0.25} onHover={onHover} />);
  expect(onHover.mock.lastCall[0].rows).toEqual(data.slice(0, 2));
});

test.each([undefined, ({ names }) => ({ colors: names.map((_, i) => `rgb(${i} 0 0)`) })])(
  'a name keeps its colour under a filter',
  (colors) => {
    const { rerender } = render(<Race autoPlay={false} colors={colors} />);
    const before = fillOf('C');
    rerender(<Race autoPlay={false} colors={colors} data={data.slice(6)} />);
    clock.finish();
    expect(fillOf('C')).toBe(before);
  },
);

test('groups have display names', () => {
  render(<Race progress={0} color="team" groupNames={{ red: 'The Reds' }} />);
  press('Home');
  expect(screen.getByRole('button', { name: 'The Reds' })).toBeTruthy();
  expect(screen.getByRole('status').textContent).toContain('The Reds');
});

describe('races with one syncId', () => {
  function pair(second, first) {
    const refs = [createRef(), createRef()];
    const page = (shown = [0, 1]) => (
      <StrictMode>
        {shown.map((i) => (
          <Race key={i} ref={refs[i]} syncId="s" autoPlay={false} {...(i ? second : first)} />
        ))}
      </StrictMode>
    );
    const { rerender } = render(page());
    const states = () => refs.map(({ current }) => current?.getState());
    const click = (i, name) => fireEvent.click(within(refs[i].current).getByRole('button', { name }));
    const expectBoth = (state) => expect(states()).toMatchObject([state, state]);
    return { refs, states, click, expectBoth, show: (shown) => rerender(page(shown)) };
  }

  test('obey the controls of either, whatever their durations', () => {
    const onEnd = vi.fn();
    const { click, expectBoth, refs } = pair({ duration: 9000, onEnd });
    click(0, 'Play');
    clock.advance(1000);
    expectBoth({ playing: true, progress: expect.closeTo(0.25, 6) });
    click(1, 'Pause');
    clock.advance(500);
    expectBoth({ playing: false, progress: expect.closeTo(0.25, 6) });
    click(1, 'Next');
    click(1, 'Speed 1×');
    clock.finish();
    expectBoth({ currentTime: 2001, progress: 0.5, speed: 2 });
    click(0, 'Play');
    clock.finish();
    expectBoth({ playing: false, progress: 1 });
    expect(onEnd).toHaveBeenCalledTimes(1);
    click(1, 'Play');
    act(() => refs[0].current.seek(0.1));
    clock.advance(200);
    expectBoth({ playing: true, progress: expect.closeTo(0.2, 6) });
  });

  test('keep to one date where their data differs, and wait for a hold', () => {
    const captions = [{ time: 2001, text: 'Wait', hold: 2000 }];
    const { click, states } = pair({ data: data.filter(({ year }) => year > 2000) }, { captions });
    click(0, 'Play');
    clock.advance(3000);
    expect(states()[1].progress).toBeCloseTo(0);
    clock.advance(2000);
    expect(states()[1].progress).toBeCloseTo(0.5);
  });

  test('play on when one goes, and a newcomer joins them', () => {
    const { states, show, expectBoth } = pair({}, { autoPlay: true });
    clock.advance(1000);
    show([1]);
    clock.advance(1000);
    expect(states()[1]).toMatchObject({ playing: true, progress: expect.closeTo(0.5, 6) });
    show([0, 1]);
    clock.advance(1000);
    expectBoth({ playing: true, progress: expect.closeTo(0.75, 6) });
  });

  test('share their hover by name', () => {
    const { refs } = pair({ order: 'ascending', tooltip: ({ name, place }) => `${name} is ${place}` });
    press('Home', refs[0].current);
    expect(screen.getByText('A is 4')).toBeTruthy();
  });
});
