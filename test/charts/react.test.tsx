import { act, render, screen } from '@testing-library/react';
import { manualClock, renderFrames } from 'aquanim/testing';
import { MotionConfig, motionValue } from 'framer-motion';
import { createRef, Profiler, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { CHARTS, DATA_MARKS, pictureOf } from './charts.fixture';

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => {
  clock.restore();
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe.each(CHARTS)('$name', ({ Chart, base, changes, moving }) => {
  const pictureAt = (progress) => pictureOf(render(<Chart {...moving} progress={progress} />).container);

  test('in jsdom it draws real marks at 640 by 400, and at rest schedules nothing', () => {
    const { container } = render(<Chart />);
    expect(screen.getByRole('img').getAttribute('viewBox')).toBe('0 0 640 400');
    expect(container.querySelector(DATA_MARKS)).not.toBeNull();
    expect(clock.animating).toBe(false);
  });

  test('a parent that renders every 50 ms with equal inline props changes no frame', () => {
    const onEnd = vi.fn();
    const inline = () => (
      <Chart {...structuredClone({ ...base, ...moving })} onEnd={() => onEnd()} onHover={() => {}} />
    );
    const [busy, calm] = [render(inline()), render(<Chart {...moving} />)];
    for (let time = 0; time < 1200; time += 50) {
      clock.advance(50);
      busy.rerender(inline());
      expect(pictureOf(busy.container)).toEqual(pictureOf(calm.container));
    }
    expect([clock.animating, onEnd.mock.calls.length]).toEqual([false, 1]);
  });

  test('under StrictMode it runs at normal speed, with one start and one end', () => {
    const events = { onStart: vi.fn(), onEnd: vi.fn() };
    const { container } = render(<Chart {...moving} {...events} />, { wrapper: StrictMode });
    clock.advance(990);
    expect(events.onEnd).not.toHaveBeenCalled();
    clock.advance(20);
    expect([events.onStart.mock.calls.length, events.onEnd.mock.calls.length]).toEqual([1, 1]);
    expect(pictureOf(container)).toEqual(pictureAt(1));
  });

  test('unmounted in mid-flight, it schedules nothing', () => {
    const { unmount } = render(<Chart {...moving} />, { wrapper: StrictMode });
    clock.advance(400);
    expect(clock.animating).toBe(true);
    unmount();
    expect(clock.animating).toBe(false);
  });

  test('an animation does not commit to React each frame', () => {
    const onRender = vi.fn();
    render(
      <Profiler id="chart" onRender={onRender}>
        <Chart {...moving} duration={5000} />
      </Profiler>,
    );
    onRender.mockClear();
    clock.finish();
    // Of 300 frames. A legend's buttons move once in a stage.
    expect(onRender.mock.calls.length).toBeLessThan(12);
  });

  test('fake timers step it', () => {
    clock.restore();
    vi.useFakeTimers();
    const { container } = render(<Chart {...moving} />);
    expect(pictureOf(container)).not.toEqual(pictureAt(1));
    act(() => void vi.advanceTimersByTime(1100));
    expect(pictureOf(container)).toEqual(pictureAt(1));
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a MotionValue shows the same frames as a number, with no clock', () => {
    const progress = motionValue(0);
    const { container } = render(<Chart {...moving} progress={progress} />);
    for (const value of [0.6, 0.3, 1]) {
      act(() => progress.set(value));
      expect(pictureOf(container)).toEqual(pictureAt(value));
    }
    expect(clock.animating).toBe(false);
  });

  test('with reduced motion, each change shows at once', () => {
    const wrapper = ({ children }) => <MotionConfig reducedMotion="always">{children}</MotionConfig>;
    const { container, rerender } = render(<Chart />, { wrapper });
    rerender(<Chart {...changes[0]} />);
    expect(clock.animating).toBe(false);
    expect(pictureOf(container)).toEqual(pictureOf(render(<Chart {...changes[0]} />).container));
  });

  test("the server's markup holds the chart, and hydrates in another time zone with no warning", () => {
    const container = document.createElement('div');
    vi.stubEnv('TZ', 'Asia/Tokyo');
    container.innerHTML = renderToString(<Chart />);
    expect(container.querySelector(DATA_MARKS)).not.toBeNull();
    const texts = () => [...container.querySelectorAll('text')].map((text) => text.textContent);
    const served = texts();
    vi.stubEnv('TZ', 'America/Denver');
    const onRecoverableError = vi.fn();
    let root;
    act(() => void (root = hydrateRoot(container, <Chart />, { onRecoverableError })));
    expect(texts()).toEqual(served);
    expect(onRecoverableError).not.toHaveBeenCalled();
    act(() => root.unmount());
  });

  test('it uses no id, so no two charts can share one', () => {
    expect(render(<Chart {...moving} />).container.querySelector('[id]')).toBeNull();
    expect(renderFrames(<Chart {...moving} />).join()).not.toMatch(/ id=|url\(/);
  });

  test('className, style and ref reach its root', () => {
    const ref = createRef();
    render(<Chart ref={ref} className="mine" style={{ marginTop: 7 }} />);
    expect(ref.current).toBe(screen.getByRole('figure'));
    expect([ref.current.className, ref.current.style.marginTop]).toEqual(['mine', '7px']);
  });

  test('it has a name, a summary with figures, and a data table', () => {
    render(<Chart title="Mine" />);
    expect(screen.getByRole('figure').getAttribute('aria-label')).toBe('Mine');
    expect(screen.getByRole('img').getAttribute('aria-label')).toMatch(/\d.{10}/);
    expect(document.querySelectorAll('table tr').length).toBeGreaterThan(3);
  });

  test('numbers follow the locale', () => {
    const words = (locale) => render(<Chart locale={locale} />).container.textContent;
    expect(words('en-US')).not.toMatch(/[٠-٩]/);
    expect(words('ar-EG')).toMatch(/[٠-٩]/);
  });
});

test('twenty charts share one callback in the frame loop', () => {
  clock.restore();
  vi.useFakeTimers();
  const charts = Array.from({ length: 20 }, (_, i) => CHARTS[i % CHARTS.length]);
  render(charts.map(({ Chart, moving }, i) => <Chart key={i} {...moving} />));
  act(() => void vi.advanceTimersByTime(50));
  expect(vi.getTimerCount()).toBe(1);
});
