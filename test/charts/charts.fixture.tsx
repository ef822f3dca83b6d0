// Every chart, with the props that the shared tests put it through. Each brings them in its own `sample.fixture.ts`.
import { HOSTILE } from './dirt.fixture';

const samples = import.meta.glob('../../packages/components/src/*/sample.fixture.ts', { eager: true });

/**
 * `base` is a still chart, and each of `changes` moves it; the first is the one that most tests use. `empty` has no
 * data, `dirty` has six values to skip, and `hostile` has markup for a name. `errors` pairs bad props with their
 * messages. `words` are the chart's strings, and `wordy` the props that bring out those that are hidden by default.
 * `useLiquid` is the hook, where the liquid laws apply.
 */
export const CHARTS = Object.values(samples)
  .map(({ sample }) => sample)
  .filter(({ base }) => base)
  .map((chart) => {
    const { Component } = chart;
    const [change] = chart.changes;
    return {
      ...chart,
      hostileText: HOSTILE,
      Chart: (props) => <Component {...chart.base} {...props} />,
      /** Props that play one whole animation on mounting. */
      moving: chart.isRace ? { autoPlay: true, duration: 1000 } : { ...movedBy(chart, change), duration: 1000 },
    };
  });

/** For what one chart shows as well as any. */
export const HISTOGRAM = CHARTS.find(({ name }) => name === 'AnimatedHistogram');

/** The props that go from a chart's base to a change. */
export function movedBy({ base }, change) {
  return { ...change, from: Object.fromEntries(Object.keys(change).map((key) => [key, base[key]])) };
}

/** What a chart's SVG shows, whatever order its attributes were written in. */
export function pictureOf(container) {
  return [...container.querySelectorAll('svg[role=img] *')].map((node) =>
    [
      node.tagName,
      ...[...node.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
      node.firstChild?.nodeValue,
    ].join(' '),
  );
}

export const DATA_MARKS = '[data-liquid],[data-bar],[data-mark],[data-line],[data-node]';
