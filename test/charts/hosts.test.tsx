// What an app and its tests do around a chart.
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { manualClock } from 'aquanim/testing';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { CHARTS, DATA_MARKS, pictureOf, HISTOGRAM } from './charts.fixture';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe.each(CHARTS)('$name', ({ Chart, moving }) => {
  test('data- and aria- attributes reach the root', () => {
    render(<Chart data-testid="chart" aria-describedby="help" />);
    expect(screen.getByTestId('chart')).toBe(screen.getByRole('figure'));
    expect(screen.getByRole('figure').getAttribute('aria-describedby')).toBe('help');
  });

  test.each([
    ['userEvent', (mark) => userEvent.click(mark)],
    ['fireEvent', (mark) => fireEvent.click(mark)],
  ])('a click on a mark by %s calls onClick once', async (_, click) => {
    const onClick = vi.fn();
    const { container } = render(<Chart onClick={onClick} />);
    await click(container.querySelector(DATA_MARKS));
    expect(onClick.mock.calls).toEqual([[expect.any(Object), expect.any(Event)]]);
  });

  test.each(['onStart', 'onEnd'])('an %s that throws is reported, and all else goes on', (name) => {
    const clock = manualClock();
    onTestFinished(clock.restore);
    vi.stubGlobal('reportError', vi.fn());
    const error = new Error('boom');
    const fail = () => {
      throw error;
    };
    const charts = [{ [name]: fail }, { duration: 2000 }, { progress: 1 }].map(
      (props) => render(<Chart {...moving} {...props} />).container,
    );
    clock.finish();
    expect(reportError.mock.calls).toEqual([[error]]);
    expect(charts.slice(0, 2).map(pictureOf)).toEqual([pictureOf(charts[2]), pictureOf(charts[2])]);
  });
});

describe('requestAnimationFrame', () => {
  const { Chart, moving } = HISTOGRAM;

  test('wrapped after the import, it still drives the clock, which waits while it is silent', () => {
    vi.useFakeTimers();
    const waiting = [];
    vi.stubGlobal('requestAnimationFrame', (callback) => waiting.push(callback));
    vi.stubGlobal('cancelAnimationFrame', () => {});
    const { container, unmount } = render(<Chart {...moving} />);
    const first = pictureOf(container);
    act(() => void vi.advanceTimersByTime(200));
    expect(pictureOf(container)).toEqual(first);
    act(() => waiting.pop()());
    expect(pictureOf(container)).not.toEqual(first);
    unmount();
  });

  test('stubbed to call back at once, it does not stop the clock or spin it', () => {
    vi.useFakeTimers();
    vi.stubGlobal('requestAnimationFrame', (callback) => callback(0));
    const onEnd = vi.fn();
    render(<Chart {...moving} onEnd={onEnd} />);
    act(() => void vi.advanceTimersByTime(1100));
    expect(onEnd).toHaveBeenCalledOnce();
  });
});
