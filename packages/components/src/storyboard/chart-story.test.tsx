import { DATA_MARKS, pictureOf } from '#test/charts/charts.fixture';
import { captureChart } from '@aquanim/engine/capture';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { AnimatedHistogram, ChartStory, storyboard } from 'aquanim';
import { toSvg } from 'aquanim/export';
import { manualClock } from 'aquanim/testing';
import { MotionConfig, motionValue } from 'framer-motion';
import { Profiler, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const DATA = [0, 1, 1, 2, 3, 5, 8, 8, 9, 12];
const STEPS = [
  { props: { bins: 2 }, caption: 'Two', hold: 1000, duration: 1000 },
  { props: { bins: 4, selection: [0, 3] }, caption: 'Four', hold: 1000, duration: 1000 },
  { props: { bins: 3 }, caption: 'Three', hold: 500, duration: 500 },
];
const FADE = storyboard({ version: 1, units: [{ select: 'data' }] });
const chart = (props) => <AnimatedHistogram data={DATA} {...props} />;
const story = ({ entrance, ...props } = {}) => (
  <ChartStory steps={STEPS} {...props}>
    {(step) => chart({ entrance, ...step })}
  </ChartStory>
);
const caption = () => document.querySelector('[aria-live]').textContent;
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));
const pictureAt = (props) => pictureOf(render(chart(props)).container);

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test('plays: each hold begins when the chart has arrived, and the end is told once', () => {
  const [onEnd, onStepChange] = [vi.fn(), vi.fn()];
  const { container } = render(
    <StrictMode>{story({ autoPlay: true, entrance: FADE, onEnd, onStepChange })}</StrictMode>,
  );
  const seen = [1950, 100, 1850, 150, 800].map((ms) => (clock.advance(ms), caption()));
  expect(seen).toEqual(['Two', 'Four', 'Four', 'Three', 'Three']);
  expect(onEnd).not.toHaveBeenCalled();
  clock.advance(250);
  expect([onEnd.mock.calls.length, onStepChange.mock.calls, clock.animating]).toEqual([1, [[1], [2]], false]);
  expect(pictureOf(container)).toEqual(pictureAt({ bins: 3 }));
  press('Play');
  expect(caption()).toBe('Two');
});

test('a step that changes nothing is held too, and a loop goes round', () => {
  const steps = ['One', 'Same'].map((caption) => ({ props: { bins: 2 }, caption, hold: 200 }));
  render(story({ steps, autoPlay: true, loop: true }));
  expect([150, 100, 200].map((ms) => (clock.advance(ms), caption()))).toEqual(['One', 'Same', 'One']);
});

test("steps by the chart's own transition, pauses as it does, and stops at the ends", () => {
  const { container } = render(story({ autoPlay: true }));
  press('Previous step');
  expect(caption()).toBe('Two');
  press('Next step');
  clock.advance(500);
  expect(pictureOf(container)).toEqual(
    pictureAt({ ...STEPS[1].props, from: { bins: 2, selection: null }, progress: 0.5 }),
  );
  clock.finish();
  expect(caption()).toBe('Four');
});

test('a parent may own the step', () => {
  const onStepChange = vi.fn();
  render(story({ step: 1, onStepChange }));
  press('Next step');
  expect([caption(), onStepChange.mock.calls]).toEqual(['Four', [[2]]]);
});

test('follows a MotionValue both ways, and commits only for a new step', () => {
  const [progress, onRender] = [motionValue(0), vi.fn()];
  const { container } = render(
    <Profiler id="story" onRender={onRender}>
      {story({ progress, entrance: FADE })}
    </Profiler>,
  );
  expect([container.querySelector(DATA_MARKS), screen.queryByRole('button', { name: 'Play' })]).toEqual([null, null]);
  const scrollTo = (slices) => (act(() => progress.set(slices / 3)), pictureOf(container));
  // The entrance belongs to the first step alone.
  expect(scrollTo(1)).toEqual(pictureAt({ bins: 2 }));
  onRender.mockClear();
  expect(scrollTo(1.25)).toEqual(pictureAt({ ...STEPS[1].props, from: { bins: 2, selection: null }, progress: 0.5 }));
  expect(scrollTo(1.75)).toEqual(pictureAt(STEPS[1].props));
  expect(onRender).not.toHaveBeenCalled();
  expect(scrollTo(3)).toEqual(pictureAt({ bins: 3 }));
  expect(scrollTo(0.25)).toEqual(pictureAt({ bins: 2, entrance: FADE, progress: 0.5 }));
  expect(clock.animating).toBe(false);
});

test('under reduced motion it does not play by itself, and scrolling shows whole states', () => {
  const reduced = (props) => <MotionConfig reducedMotion="always">{story(props)}</MotionConfig>;
  const { container, rerender } = render(reduced({ autoPlay: true }));
  expect(clock.animating).toBe(false);
  rerender(reduced({ progress: 0.4 }));
  expect(pictureOf(container)).toEqual(pictureAt(STEPS[1].props));
});

test('renders on a server', () => {
  expect(renderToString(story({ progress: 0.6 }))).toMatch(/data-liquid="selected".*aria-live="polite"[^>]*>Four/);
});

test('is one film to an exporter, with its captions', () => {
  const captured = captureChart(story({ entrance: FADE }), { height: 300 });
  expect([captured.duration, captured.height]).toEqual([5000, 300]);
  const captionAt = (ms) => captured.at(ms / 5000).at(-1).text;
  expect([0, 1990, 2010, 3990, 4010, 5000].map(captionAt)).toEqual(['Two', 'Two', 'Four', 'Four', 'Three', 'Three']);
  expect(toSvg(story({ defaultStep: 1 }))).toMatch(/data-liquid="selected".*>Four</s);

  const long = 'A caption that is too long for one line is broken between its words.';
  const lines = captureChart(story({ steps: [{ props: {}, caption: long }] }), { width: 240 })
    .at(1)
    .filter(({ role }) => role === 'caption');
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.map(({ text }) => text).join(' ')).toBe(long);
});

test.each([
  [{ steps: [] }, 'steps must be a list of 1 or more, got []'],
  [{ steps: [STEPS[0], { bins: 3 }] }, 'steps[1].props must be an object, got undefined'],
  [{ steps: [{ props: {}, hold: -1 }] }, 'steps[0].hold must be a number, 0 or more, got -1'],
  [{ step: 0.5 }, 'step must be a whole number, got 0.5'],
])('shows the error for %j, and recovers', (props, message) => {
  const { rerender } = render(story(props));
  expect(screen.getByRole('alert').textContent).toBe(message);
  expect(() => toSvg(story(props))).toThrow(message);
  rerender(story());
  expect(caption()).toBe('Two');
});
