import { crimea } from '#datasets/crimea';
import { electricity } from '#datasets/electricity';
import { fireEvent, render, renderHook, screen, within } from '@testing-library/react';
import { AnimatedStackedBars } from 'aquanim';
import { generatedScheme } from 'aquanim/core';
import { useStackedBars } from 'aquanim/hooks';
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
  // A series keeps the colour that it came in, which a fresh chart cannot know.
  colors: fc.constant({ disease: 'teal', wounds: 'crimson', other: 'gold' }),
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

test.each([
  {},
  { order: 'descending' },
  { orientation: 'horizontal', layout: 'grouped' },
  { extra: [{ k: 'c', v: 5 }] },
])('a bar on its way from 0 to 100 and sent to 10 at 30 turns round there, with %j', ({ extra = [], ...props }) => {
  const values = [];
  const onFrame = ({ frame: { liquids } }) => values.push(liquids.find(({ key }) => key === 'a/v')?.datum.value ?? 0);
  const rows = (v) => [{ k: 'b', v: 50 }, { k: 'a', v }, ...(v === 10 ? extra : [])];
  const hook = renderHook((v) => useStackedBars({ ...props, data: rows(v), category: 'k', value: 'v', onFrame }), {
    initialProps: 0,
  });
  hook.rerender(100);
  while (!(values.at(-1) >= 30)) clock.advance(16);
  hook.rerender(10);
  while (clock.animating) clock.advance(16);
  expect(Math.max(...values)).toBeLessThan(35);
  expect(values.at(-1)).toBe(10);
});

const years = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => ({ k: first + i, v: 50 + ((i * 7) % 11) }));
/** The opacity of each year's name, at its strongest place. */
function yearsShown(container) {
  const shown = {};
  for (const text of container.querySelectorAll('text')) {
    const year = text.textContent;
    if (/^\d{4}$/.test(year)) shown[year] = Math.max(shown[year] ?? 0, text.getAttribute('opacity') ?? 1);
  }
  return shown;
}

test.each([
  ['a window that moves', years(1980, 2019), years(1983, 2022)],
  ['years that come before', years(1990, 2019), years(1978, 2019)],
  ['years that go', years(1960, 2019), years(1990, 2019)],
  ['a window that moves and widens', years(1980, 2009), years(1986, 2025)],
])(
  'thinned names blend through %s, and those that both ends show stay',
  (_, before, after) => {
    const chart = (props) => <AnimatedStackedBars data={after} category="k" value="v" width={640} {...props} />;
    const { container, rerender } = render(chart({ from: { data: before }, progress: 0 }));
    const frames = Array.from({ length: 101 }, (_, i) => {
      rerender(chart({ from: { data: before }, progress: i / 100 }));
      return yearsShown(container);
    });
    const ends = [before, after].map((data) => yearsShown(render(chart({ data })).container));
    expect([frames[0], frames[100]]).toEqual(ends);
    expect(ends.flatMap(Object.values).filter((opacity) => opacity < 1)).toEqual([]);
    const staying = Object.keys(ends[0]).filter((year) => ends[1][year]);
    expect(staying.length).toBeGreaterThan(1);
    expect(staying.filter((year) => frames.some((frame) => frame[year] !== 1))).toEqual([]);
    expect(frames.flatMap(Object.keys).filter((year) => !ends[0][year] && !ends[1][year])).toEqual([]);
  },
  60_000,
);

test.each(['vertical', 'horizontal'])('shortened names stay distinct, %s', (orientation) => {
  const rows = [...'ABCD'].map((letter) => ({ k: `The great northern depot ${letter}`, v: 1 }));
  const { container } = render(
    <AnimatedStackedBars data={rows} category="k" value="v" width={320} orientation={orientation} />,
  );
  const names = [...container.querySelectorAll('text')]
    .map((text) => text.textContent)
    .filter((text) => text.includes('…'));
  expect(names.map((name) => name.at(-1))).toEqual([...'ABCD']);
});

test('more segments than can be drawn are refused, with the limit', () => {
  const series = Array.from({ length: 1000 }, (_, i) => `s${i}`);
  const cells = Object.fromEntries(series.map((name) => [name, 1]));
  render(<Bars data={series.map((quarter) => ({ ...cells, quarter }))} series={series} onError={() => {}} />);
  expect(screen.getByRole('alert').textContent).toContain('at most 100,000');
});
