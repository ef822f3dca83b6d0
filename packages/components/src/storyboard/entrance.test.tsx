import { CHARTS, DATA_MARKS, pictureOf } from '#test/charts/charts.fixture';
import { pour } from '#test/engine/pour.fixture';
import { captureChart } from '@aquanim/engine/capture';
import { act, render, screen } from '@testing-library/react';
import { AnimatedStackedBars, LiquidChart, storyboard } from 'aquanim';
import { toSvg } from 'aquanim/export';
import { manualClock, renderFrames } from 'aquanim/testing';
import { MotionConfig, motionValue } from 'framer-motion';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const entering = (effect = { type: 'fade' }, select = 'data') => ({
  entrance: storyboard({ version: 1, units: [{ select, effects: [{ duration: 1000, ...effect }] }] }),
});
const pictureAt = (element) => {
  const { container, unmount } = render(element);
  const picture = pictureOf(container);
  unmount();
  return picture;
};
const countData = (container) => container.querySelectorAll(DATA_MARKS).length;

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

describe.each(CHARTS)('$name', ({ Chart, moving, changes: [change], empty, isRace }) => {
  test('comes in, draws what `progress` draws, and ends on the still chart with one start and one end', () => {
    const events = [];
    const element = () => (
      <StrictMode>
        <Chart {...entering()} onStart={() => events.push('start')} onEnd={() => events.push('end')} />
      </StrictMode>
    );
    const { container, rerender } = render(element());
    expect(countData(container)).toBe(0);
    for (let i = 0; i < 5; i++) {
      clock.advance(100);
      rerender(element());
    }
    const { duration } = captureChart(element());
    expect(pictureOf(container)).toEqual(pictureAt(<Chart {...entering()} progress={500 / duration} />));
    expect(events).toEqual(['start']);
    clock.advance(500);
    expect([events, clock.animating]).toEqual([['start', 'end'], false]);
    expect(pictureOf(container)).toEqual(pictureAt(<Chart />));
  });

  test('holds its own movement back until the entrance is done, live and on film', () => {
    const [onStart, onEnd] = [vi.fn(), vi.fn()];
    const { container } = render(<Chart {...moving} {...entering()} onStart={onStart} onEnd={onEnd} />);
    clock.advance(500);
    expect(pictureOf(container)).toEqual(pictureAt(<Chart {...moving} {...entering()} progress={0.25} />));
    clock.advance(1450);
    expect(onEnd).not.toHaveBeenCalled();
    clock.advance(70);
    expect([onStart.mock.calls.length, onEnd.mock.calls.length]).toEqual([1, 1]);

    const element = <Chart {...moving} {...entering()} />;
    expect(captureChart(element).duration).toBe(2000);
    expect(renderFrames(element, { steps: 4 }).slice(2)).toEqual(renderFrames(<Chart {...moving} />, { steps: 2 }));
  });

  test('follows a MotionValue', () => {
    const progress = motionValue(0);
    const { container } = render(<Chart {...moving} {...entering()} progress={progress} />);
    expect(countData(container)).toBe(0);
    act(() => progress.set(0.75));
    expect(pictureOf(container)).toEqual(pictureAt(<Chart {...moving} progress={0.5} />));
    expect(clock.animating).toBe(false);
  });

  test('new props in mid-entrance make no jump: it hurries, and then the chart moves on', () => {
    const onEnd = vi.fn();
    const { container, rerender } = render(<Chart {...entering()} onEnd={onEnd} />);
    clock.advance(300);
    const data = () => [...container.querySelectorAll(DATA_MARKS)].map((mark) => mark.getAttribute('opacity'));
    const before = data();
    rerender(<Chart {...entering()} {...change} onEnd={onEnd} />);
    expect(data()).toEqual(before);
    clock.advance(110);
    expect(data()[0] / before[0]).toBeCloseTo(0.65 / 0.3, 1);
    clock.finish();
    expect(pictureOf(container)).toEqual(pictureAt(<Chart {...change} />));
    expect(onEnd).toHaveBeenCalledOnce();
  });

  test('waits for data that comes late', () => {
    const onStart = vi.fn();
    const { container, rerender } = render(<Chart {...entering()} {...empty} onStart={onStart} />);
    expect([clock.animating, onStart.mock.calls.length]).toEqual([false, 0]);
    rerender(<Chart {...entering()} onStart={onStart} />);
    clock.advance(500);
    const { duration } = captureChart(<Chart {...entering()} />);
    expect(pictureOf(container)).toEqual(pictureAt(<Chart {...entering()} progress={500 / duration} />));
    clock.advance(500);
    expect([clock.animating, onStart.mock.calls.length]).toEqual([false, 1]);
  });

  test('under reduced motion, is whole at once', () => {
    const { container } = render(
      <MotionConfig reducedMotion="always">
        <Chart {...entering()} />
      </MotionConfig>,
    );
    expect(clock.animating).toBe(false);
    expect(pictureOf(container)).toEqual(pictureAt(<Chart />));
  });

  test('a server draws the first frame, which hydrates and plays', () => {
    const container = document.createElement('div');
    container.innerHTML = renderToString(<Chart {...entering()} />);
    expect([countData(container), container.querySelectorAll('svg[role=img] text').length > 0]).toEqual([0, true]);
    let root;
    act(() => void (root = hydrateRoot(container, <Chart {...entering()} />)));
    clock.advance(400);
    expect(countData(container)).toBeGreaterThan(0);
    act(() => root.unmount());
    expect(clock.animating).toBe(false);
  });

  test('shows a fault in its place, and plays once that is mended', () => {
    const onError = vi.fn();
    const bad = <Chart {...entering(undefined, 'bras')} onError={onError} />;
    const { container, rerender } = render(bad);
    const message = 'storyboard.units[0].select matches no mark: got "bras"';
    expect(screen.getByRole('alert').textContent).toContain(message);
    expect(onError).toHaveBeenCalledOnce();
    expect(renderToString(bad)).toContain('matches no mark');
    expect(() => renderFrames(bad)).toThrow(message);
    rerender(<Chart {...entering()} />);
    expect([screen.queryByRole('alert'), countData(container)]).toEqual([null, 0]);
    clock.finish();
    expect(pictureOf(container)).toEqual(pictureAt(<Chart />));
  });

  test.skipIf(isRace)('with nothing else to play, `duration` is that of the entrance', () => {
    const element = <Chart {...entering()} duration={200} />;
    render(element);
    clock.advance(190);
    expect(clock.animating).toBe(true);
    clock.advance(10);
    expect([clock.animating, captureChart(element).duration]).toEqual([false, 200]);
  });
});

const bars = (props) => (
  <AnimatedStackedBars
    data={[
      { year: 2020, a: 3, b: 1 },
      { year: 2021, a: 2, b: 4 },
    ]}
    category="year"
    series={['a', 'b']}
    width={200}
    height={140}
    legend={false}
    {...props}
  />
);

test('a fill, frame by frame', () => {
  expect(renderFrames(bars(entering({ type: 'fill' })), { steps: 2 }).join('\n')).toMatchSnapshot();
});

test('an exporter takes the frame that `progress` names', () => {
  expect(toSvg(bars({ ...entering(), progress: 0.25 }))).toMatch(/data-liquid="2020\/a"[^>]*opacity="0.25"/);
});

test('a LiquidChart comes in before it plays', () => {
  const { container } = render(<LiquidChart transition={pour} {...entering({ type: 'fill' })} />);
  clock.advance(1000);
  expect(pictureOf(container)).toEqual(pictureAt(<LiquidChart transition={pour} progress={0} />));
  expect(clock.animating).toBe(true);
});

test.each(CHARTS.filter(({ name }) => /Race|Stacked/.test(name)))('$name fills from its zero line', ({ Chart }) => {
  const props = { orientation: 'horizontal', duration: 1, progress: 0.2, ...entering({ type: 'fill' }) };
  const clip = render(<Chart {...props} />).container.querySelector('svg[role=img] svg');
  const flat = (element) => ['y', 'height'].map((name) => element.getAttribute(name));
  const later = render(<Chart {...props} progress={0.3} />).container.querySelector('svg[role=img] svg');
  expect(flat(later)).toEqual(flat(clip));
  expect(+later.getAttribute('width')).toBeGreaterThan(+clip.getAttribute('width'));
});

test('marks that a storyboard takes away stay away until the chart changes', () => {
  const { container, rerender } = render(bars(entering({ type: 'drain' })));
  clock.finish();
  expect(countData(container)).toBe(0);
  rerender(bars({ ...entering({ type: 'drain' }), layout: 'grouped' }));
  expect(countData(container)).toBe(4);
});

test('an equal storyboard in each render is compiled once', () => {
  const onCompile = vi.fn();
  const element = () => bars({ entrance: storyboard({ version: 1, units: [{ select: 'data' }] }, { onCompile }) });
  const { rerender } = render(element());
  clock.advance(100);
  rerender(element());
  clock.finish();
  expect(onCompile.mock.calls.map(([{ duration }]) => duration)).toEqual([300]);
});

test('JSON that was not passed through `storyboard` is refused', () => {
  render(bars({ entrance: { version: 1, units: [] } }));
  expect(screen.getByRole('alert').textContent).toBe('entrance must be storyboard(json), got an object');
});
