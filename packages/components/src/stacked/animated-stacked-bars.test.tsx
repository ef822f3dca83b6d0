import { crimea } from '#datasets/crimea';
import { electricity } from '#datasets/electricity';
import { fireEvent, render, screen, within } from '@testing-library/react';
import { AnimatedStackedBars } from 'aquanim';
import { generatedScheme } from 'aquanim/core';
import { manualClock, renderFrames } from 'aquanim/testing';
import fc from 'fast-check';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const data = [
  { quarter: 'Q1', a: 2, b: 3, c: 1 },
  { quarter: 'Q2', a: 2, c: 4 },
];
const Bars = (props) => <AnimatedStackedBars data={data} category="quarter" series={['a', 'b', 'c']} {...props} />;
const paths = (container) =>
  Object.fromEntries(
    [...container.querySelectorAll('[data-liquid]')].map((path) => [path.dataset.liquid, path.getAttribute('d')]),
  );
function freshPaths(props) {
  const { container, unmount } = render(<Bars {...props} />);
  const found = paths(container);
  unmount();
  return found;
}

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test('a screen reader gets a summary, and a table in which a gap is missing, not 0', () => {
  render(<Bars data={[...data, { quarter: 'Q3', a: 0, b: 1, c: 8 }]} />);
  expect(screen.getByRole('img').getAttribute('aria-label')).toBe(
    'Stacked bars of a, b, c in 3 categories. The highest total is 9 (Q3) and the lowest 6 (Q1).',
  );
  const rows = within(screen.getByRole('table')).getAllByRole('row');
  expect(rows.map((row) => [...row.children].map((cell) => cell.textContent).join(' '))).toEqual([
    'Category a b c Total',
    'Q1 2 3 1 6',
    'Q2 2 missing 4 6',
    'Q3 0 1 8 9',
  ]);
});

test('a click on the legend brings a series to the axis, and a second restores the order', () => {
  const [plain, lowered] = [freshPaths({}), freshPaths({ baseline: 'c' })];
  const onBaselineChange = vi.fn();
  const { container } = render(<Bars onBaselineChange={onBaselineChange} />);
  for (const expected of [lowered, plain]) {
    fireEvent.click(screen.getByRole('button', { name: 'c' }));
    clock.finish();
    expect(paths(container)).toEqual(expected);
    expect(screen.getByRole('button', { name: 'c' }).getAttribute('aria-pressed')).toBe(String(expected === lowered));
  }
  expect(onBaselineChange.mock.calls).toEqual([['c'], [null]]);
});

test('a controlled baseline moves only when its owner says so', () => {
  render(<Bars baseline={null} />);
  fireEvent.click(screen.getByRole('button', { name: 'c' }));
  expect(clock.animating).toBe(false);
});

test.each([
  ['vertical', ['Home', 'ArrowUp', 'ArrowUp', 'ArrowRight', 'ArrowDown']],
  ['horizontal', ['Home', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowLeft']],
])('arrows walk a %s bar and follow a series', (orientation, keys) => {
  const onHover = vi.fn();
  render(<Bars orientation={orientation} onHover={onHover} />);
  for (const key of keys) fireEvent.keyDown(screen.getByRole('application'), { key });
  expect(onHover.mock.calls.map(([datum]) => `${datum.category} ${datum.series} ${datum.value}`)).toEqual([
    'Q1 a 2',
    'Q1 b 3',
    'Q1 c 1',
    'Q2 c 4',
    'Q2 a 2',
  ]);
});

test('an unknown column shows its error, and the next good props recover', () => {
  const { container, rerender } = render(<Bars category="quartre" />);
  expect(screen.getByRole('alert').textContent).toContain('category must be one of the columns');
  rerender(<Bars />);
  clock.finish();
  expect(paths(container)).toEqual(freshPaths({}));
});

test('no rows draw the empty state, and zeros at 100% draw no NaN', () => {
  expect(renderToString(<Bars data={[]} />)).toContain('No data');
  const zeros = (
    <Bars data={[{ quarter: 'Q1', a: 0, b: 0, c: 0 }]} layout="percent" from={{ data, layout: 'grouped' }} />
  );
  expect(renderFrames(zeros, { steps: 12 }).join()).not.toMatch(/NaN|Infinity/);
});

test('a server draws every segment', () => {
  const html = renderToString(
    <AnimatedStackedBars data={electricity} category="year" series="source" value="net_generation_gwh" />,
  );
  expect(html.match(/data-liquid=/g)).toHaveLength(electricity.length);
});

const choices = fc.record({
  data: fc.constantFrom(crimea.slice(0, 5), crimea.slice(3, 9), crimea.slice(4, 10), []),
  category: fc.constant('month'),
  series: fc.shuffledSubarray(['disease', 'wounds', 'other'], { minLength: 1 }),
  layout: fc.constantFrom('stacked', 'grouped', 'percent'),
  order: fc.constantFrom('data', 'descending', 'baseline'),
  baseline: fc.constantFrom(null, 'wounds', 'other'),
});

test('a transition starts and ends on the markup of the still charts', () => {
  const stillMarkup = (props) => renderFrames(<Bars {...props} />, { steps: 1 })[0];
  const filled = choices.filter((props) => props.data.length > 0);
  fc.assert(
    fc.property(filled, filled, (from, to) => {
      expect(renderFrames(<Bars {...to} from={from} />, { steps: 1 })).toEqual([stillMarkup(from), stillMarkup(to)]);
    }),
    { numRuns: 40 },
  );
});

test('any run of changes in mid-flight makes no jump, and ends on the picture of a fresh chart', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(choices, fc.integer({ min: 20, max: 700 })), { minLength: 2, maxLength: 4 }),
      (run) => {
        const { container, rerender, unmount } = render(
          <Bars data={crimea.slice(0, 3)} category="month" series={['other']} />,
        );
        for (const [props, milliseconds] of run) {
          const before = clock.animating && paths(container);
          rerender(<Bars {...props} />);
          if (before) expect(paths(container)).toEqual(before);
          clock.advance(milliseconds);
        }
        clock.finish();
        expect(paths(container)).toEqual(freshPaths(run.at(-1)[0]));
        unmount();
      },
    ),
    { numRuns: 10 },
  );
}, 60_000);

test('the frames of a new baseline', () => {
  const frames = renderFrames(<Bars width={200} height={160} baseline="c" from={{ baseline: null }} />, { steps: 2 });
  const segments = frames.map((svg) => {
    const holder = document.createElement('div');
    holder.innerHTML = svg;
    return paths(holder);
  });
  expect(segments).toMatchSnapshot();
});

test('a server draws a scheme’s colours, with a variable that only the page can resolve', () => {
  const markup = renderToString(<Bars colors={generatedScheme({ locked: { b: 'var(--brand)' } })} />);
  expect(markup).toContain('var(--brand)');
  expect(markup).not.toContain('role="alert"');
});

test('horizontal bars shrink their names before they leave any out', () => {
  const props = {
    data: crimea,
    category: 'month',
    series: ['disease'],
    orientation: 'horizontal',
    order: 'descending',
  };
  const [svg] = renderFrames(<Bars {...props} height={360} />, { steps: 1 });
  expect(crimea.filter(({ month }) => !svg.includes(`>${month}<`))).toEqual([]);
});
