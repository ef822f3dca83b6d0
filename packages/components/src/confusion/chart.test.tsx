import { digits } from '#datasets/digits';
import { captureChart } from '@aquanim/engine/capture';
import { fireEvent, render, renderHook, screen, within } from '@testing-library/react';
import { ConfusionMosaic } from 'aquanim';
import { useConfusionMosaic } from 'aquanim/hooks';
import { manualClock, renderFrames } from 'aquanim/testing';
import fc from 'fast-check';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { states } from '../../../core/src/confusion/confusion.laws.fixture';
import { PAPER } from '../../../core/src/confusion/paper.fixture';

const PETS = { actual: ['cat', 'cat', 'cat'], predicted: ['dog', 'dog', 'cat'] };
const DIGITS = { data: digits, actual: 'actual', predicted: 'predicted' };
const VIEWS = ['fluctuation', 'mosaic', 'heatmap'];

const picture = () => screen.getByRole('img');
const texts = (selector = 'text') => [...picture().querySelectorAll(selector)].map((text) => text.textContent);
const cell = (key) => picture().querySelector(`[data-liquid="${key}"]`);
const paths = (root = picture()) =>
  Object.fromEntries(
    [...root.querySelectorAll('[data-liquid]')].map((path) => [path.dataset.liquid, path.getAttribute('d')]),
  );
const tableRows = () =>
  within(screen.getByRole('table'))
    .getAllByRole('row')
    .map((row) => [...row.children].map((each) => each.textContent).join('|'));
const press = (...keys) => keys.forEach((key) => fireEvent.keyDown(screen.getByRole('application'), { key }));
const click = (name) => fireEvent.click(screen.getByRole('button', { name }));
const spoken = () => screen.getByRole('status').textContent;
const flatten = (marks) => marks.flatMap((mark) => (mark.type === 'group' ? flatten(mark.marks) : mark));
const propsOf = ({ confusion, ...options }) => ({ ...options, matrix: confusion.counts, labels: confusion.labels });
function boxOf(key) {
  const [x, y, right, bottom] = cell(key)
    .getAttribute('d')
    .match(/[\d.]+/g)
    .map(Number);
  return { x, y, width: right - x, height: bottom - y };
}
function pointAt(key, type = 'pointerMove') {
  const { x, y, width, height } = boxOf(key);
  fireEvent[type](screen.getByRole('application'), { clientX: x + width / 2, clientY: y + height / 2 });
}
function freshPaths(props) {
  const { container, unmount } = render(<ConfusionMosaic {...props} />);
  const found = paths(container);
  unmount();
  return found;
}
/** Each class has a right answer, and is taken once for the next. */
function ring(size, copies = 1) {
  const actual = Array.from({ length: size * (copies + 1) }, (_, i) => i % size);
  return { actual, predicted: actual.map((label, i) => (i < size ? (label + 1) % size : label)) };
}

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test.each(
  VIEWS.flatMap((view) => [
    [view, 'actual'],
    [view, 'predicted'],
  ]),
)('the titles, the tooltip and the table agree on which side is which: %s given %s', (view, given) => {
  render(<ConfusionMosaic {...PETS} view={view} given={given} />);
  const [down, across] = given === 'actual' ? ['Actual', 'Predicted'] : ['Predicted', 'Actual'];
  expect(texts('text[transform]')).toContain(down);
  expect(texts('text:not([transform])')).toContain(view === 'mosaic' ? `${across}, given ${given}` : across);
  const [right, wrong] = [boxOf('cat→cat'), boxOf('cat→dog')];
  expect(wrong.y > right.y + right.height).toBe(given === 'predicted');
  pointAt('cat→dog');
  expect(screen.getByText('Actual cat, predicted dog')).toBeTruthy();
  expect(tableRows()).toEqual([
    'Actual|Predicted cat|Predicted dog|Precision|Recall|F1|Support',
    'cat|1|2|100.0%|33.3%|50.0%|3',
    'dog|0|0|0.0%|n/a|0.0%|0',
  ]);
});

test.each(['fluctuation', 'heatmap'])('labels set the order of both axes of the %s', (view) => {
  const labels = ['mid', 'high', 'low'];
  render(<ConfusionMosaic actual={['low', 'high']} predicted={['mid', 'low']} labels={labels} view={view} />);
  expect(texts().filter((text) => labels.includes(text))).toEqual([...labels, ...labels]);
});

test('a cell is read out with its count, its joint share and both conditional shares', () => {
  render(<ConfusionMosaic {...PAPER} />);
  expect(picture().getAttribute('aria-label')).toBe(
    'Examples: 3,820. Classes: 3. Accuracy: 84.5%. Largest error: 205 of actual None, predicted Mild.',
  );
  press('Home', 'ArrowRight');
  expect(spoken()).toBe(
    'Actual None, predicted Mild, Count 205, Share of all 5.4%, Of all that are None 11.7%, Of all predicted as Mild 45.5%',
  );
});

test('a fluctuation square is filled by its predicted class, and edged inside by its actual one', () => {
  render(<ConfusionMosaic {...PAPER} view="fluctuation" colors={{ None: 'gold', Mild: 'navy', Severe: 'teal' }} />);
  expect(cell('None→Mild').getAttribute('fill')).toBe('navy');
  const square = boxOf('None→Mild');
  expect(square.width).toBeCloseTo(square.height, 1);
  const edge = picture().querySelector('rect[stroke="gold"][stroke-width="3"]');
  const [x, width, stroke] = ['x', 'width', 'stroke-width'].map((name) => +edge.getAttribute(name));
  expect([x - stroke / 2, width + stroke]).toEqual([expect.closeTo(square.x, 1), expect.closeTo(square.width, 1)]);
});

test('percentages have one precision, and never round an error away', () => {
  const shares = () => texts('text[font-weight="600"]').flatMap((text) => text.match(/[<>]?[\d.]+%/) ?? []);
  const { rerender } = render(<ConfusionMosaic {...PAPER} view="heatmap" normalize="row" />);
  expect(shares().join(' ')).toBe('83% 12% 5% 26% 55% 18% 4% 8% 88%');
  rerender(
    <ConfusionMosaic
      matrix={[
        [999, 1],
        [0, 5],
      ]}
      view="heatmap"
      normalize="row"
    />,
  );
  clock.finish();
  expect(shares().join(' ')).toBe('>99% <1% 100%');
});

test('metrics stand beside the rows, and an empty row has no recall', () => {
  render(
    <ConfusionMosaic
      matrix={[
        [3, 1],
        [0, 0],
      ]}
      showMetrics
    />,
  );
  expect(texts().join(' ')).toContain('Precision Recall F1 Support 100.0% 75.0% 85.7% 4 0.0% n/a 0.0% 0');
  expect(texts()).toContain('Accuracy 75.0%');
  expect(Object.keys(paths())).toEqual(['0→0', '0→1']);
});

test('all zeros, and data that is still loading, draw the empty state', () => {
  expect(
    renderToString(
      <ConfusionMosaic
        matrix={[
          [0, 0],
          [0, 0],
        ]}
      />,
    ),
  ).toContain('No data');
  expect(renderToString(<ConfusionMosaic data={undefined} actual="y" predicted="guess" />)).toContain('No data');
});

test('hover lights the row and the column', () => {
  render(<ConfusionMosaic {...PAPER} />);
  pointAt('None→Mild');
  const lit = Object.keys(paths()).filter((key) => !cell(key).hasAttribute('opacity'));
  expect(lit).toEqual(['None→None', 'None→Mild', 'None→Severe', 'Mild→Mild', 'Severe→Mild']);
});

test("a click or Enter reports the cell with its examples' indices, in a group too", () => {
  const onClick = vi.fn();
  const indicesOf = (isIn) => digits.flatMap((row, i) => (isIn(row) ? i : []));
  const { rerender } = render(<ConfusionMosaic {...DIGITS} onClick={onClick} />);
  for (const type of ['pointerDown', 'pointerUp']) pointAt('2→8', type);
  const indices = indicesOf(({ actual, predicted }) => actual === 2 && predicted === 8);
  expect(onClick.mock.lastCall[0]).toMatchObject({ actual: '2', predicted: '8', count: 33, indices });
  press('Escape');
  rerender(<ConfusionMosaic {...DIGITS} groups={{ small: [0, 1] }} onClick={onClick} />);
  clock.finish();
  press('Home', 'Enter');
  expect(onClick.mock.lastCall[0].indices).toEqual(indicesOf(({ actual, predicted }) => actual < 2 && predicted < 2));
});

test('the switches choose the view and the side, and the unit square pours each margin in turn', () => {
  const goal = freshPaths({ ...PAPER, view: 'fluctuation', given: 'predicted' });
  const onChange = vi.fn();
  render(<ConfusionMosaic {...PAPER} onViewChange={onChange} onGivenChange={onChange} onMarginalsChange={onChange} />);
  const pour = 'Pour the margins into the total';
  for (const name of ['Fluctuation', 'By predicted', pour, pour, pour]) {
    click(name);
    clock.finish();
  }
  expect(onChange.mock.calls.flat()).toEqual(['fluctuation', 'predicted', 'actual', 'predicted', null]);
  expect(screen.getAllByRole('button', { pressed: true }).map((each) => each.textContent)).toEqual([
    'Fluctuation',
    'By predicted',
  ]);
  expect(paths()).toEqual(goal);
});

test('a fixed prop gets no switch', () => {
  const { rerender } = render(<ConfusionMosaic {...PAPER} view="mosaic" />);
  expect(screen.queryAllByRole('button')).toEqual([]);
  rerender(<ConfusionMosaic {...PAPER} given="actual" />);
  expect(screen.getAllByRole('button').map((each) => each.textContent)).toEqual(['Fluctuation', 'Mosaic', 'Heatmap']);
});

test('a reader steps through the stages, each with its caption', () => {
  render(<ConfusionMosaic {...PAPER} defaultView="fluctuation" stepwise />);
  const captions = ['Mosaic', 'Next stage', 'Next stage', 'Next stage', 'Previous stage'].map((name) => {
    click(name);
    clock.finish();
    expect(spoken()).toBe(texts().at(-1));
    return spoken().split(':')[0];
  });
  expect(captions).toEqual(['Zoom', 'Pack', 'Zoom', 'Reshape', 'Zoom']);
});

test.each(VIEWS)('cells that gain and lose say so in the %s', (view) => {
  render(
    <ConfusionMosaic
      matrix={[
        [6, 2],
        [1, 7],
      ]}
      from={{
        matrix: [
          [7, 2],
          [1, 6],
        ],
      }}
      view={view}
      progress={0.5}
      height={600}
    />,
  );
  expect(texts().filter((text) => /[↑↓]/.test(text))).toEqual(['↓', '↑', 'Gains share ↑', 'Loses share ↓']);
});

test.each(VIEWS)('turning back in mid-flight from the %s retraces the way', (view) => {
  const home = { ...PAPER, view, given: 'actual' };
  const { rerender } = render(<ConfusionMosaic {...home} />);
  const start = paths();
  rerender(<ConfusionMosaic {...home} view={VIEWS[(VIEWS.indexOf(view) + 1) % 3]} />);
  clock.advance(600);
  const earlier = boxOf('None→Mild');
  clock.advance(200);
  const turning = paths();
  rerender(<ConfusionMosaic {...home} />);
  expect(paths()).toEqual(turning);
  clock.advance(200);
  expect(boxOf('None→Mild').width).toBeCloseTo(earlier.width, 1);
  clock.finish();
  expect(paths()).toEqual(start);
});

test('any transition starts and ends on the markup of the still charts, and draws no NaN', () => {
  const filled = states.filter(({ confusion }) => confusion.total > 0).map(propsOf);
  // Left to the palette, a class keeps one colour all the way, and two still charts may not agree on it.
  const colors = { a: 'red', b: 'blue', c: 'green', d: 'gold', e: 'gray', ab: 'pink', x: 'teal' };
  const stillOf = (props) => renderFrames(<ConfusionMosaic {...props} colors={colors} />, { steps: 1 })[0];
  fc.assert(
    fc.property(filled, filled, (from, to) => {
      const frames = renderFrames(<ConfusionMosaic {...to} from={from} colors={colors} />, { steps: 9 });
      expect([frames[0], frames[9]]).toEqual([stillOf(from), stillOf(to)]);
      expect(frames.join()).not.toMatch(/NaN|Infinity|∞|undefined/);
    }),
    { numRuns: 25 },
  );
}, 60_000);

test('every one of 80 classes is in the table and within reach of the keyboard', () => {
  const onHover = vi.fn();
  render(<ConfusionMosaic {...ring(80)} view="heatmap" onHover={onHover} />);
  press('End', 'ArrowUp', 'ArrowUp');
  expect(onHover.mock.calls.map(([{ actual, predicted, count }]) => `${actual} ${predicted} ${count}`)).toEqual([
    '79 79 1',
    '78 79 1',
    '77 79 0',
  ]);
  const rows = [...screen.getByRole('figure').querySelectorAll('tr')].map((row) => row.textContent);
  expect(rows.slice(0, 3)).toEqual(['ActualPredictedCount', '001', '011']);
  expect(rows.at(-1)).toBe('60 more, which the arrow keys reach');
});

test.each(VIEWS)('one example among millions leaves ink in the %s, and the pointer finds it', (view) => {
  const onHover = vi.fn();
  const chart = (
    <ConfusionMosaic
      matrix={[
        [3e6, 1],
        [0, 1e6],
      ]}
      view={view}
      onHover={onHover}
    />
  );
  const inked = flatten(captureChart(chart).at(1)).filter(({ key, paths }) => key === '0→1' && paths?.length);
  const [x, y, right, , , bottom] = inked.at(-1).paths[0];
  expect(Math.min(right - x, bottom - y)).toBeGreaterThan(0.99);
  render(chart);
  fireEvent.pointerMove(screen.getByRole('application'), {
    clientX: x - 1 + (right - x) / 2,
    clientY: (y + bottom) / 2,
  });
  expect(onHover.mock.lastCall[0]).toMatchObject({ actual: '0', predicted: '1', count: 1 });
});

test('1,000 classes move as a few shapes, and at rest have one for each cell that is not empty', () => {
  const captured = captureChart(<ConfusionMosaic {...ring(1000, 3)} view="heatmap" from={{ view: 'mosaic' }} />);
  for (const { start, end } of captured.stages)
    expect(flatten(captured.at((start + end) / 2)).length).toBeLessThan(150);
  const cells = flatten(captured.at(1)).filter(({ role }) => role === 'liquid');
  expect(cells).toHaveLength(2000);
  expect(cells[1].datum).toEqual({ actual: '0', predicted: '1', count: 1 });
});

test('words and numbers follow strings and the locale', () => {
  const strings = { actual: 'Wahr', predicted: 'Vorhergesagt', captions: { pack: 'Packen' } };
  render(
    <ConfusionMosaic
      {...PAPER}
      from={{ view: 'fluctuation' }}
      progress={0.25}
      showCaptions
      locale="de"
      strings={strings}
    />,
  );
  expect(texts()).toEqual(expect.arrayContaining(['Wahr', 'Vorhergesagt', 'Packen', '1.458']));
});

test('the hook gives tiles in pixels, and the examples behind them', () => {
  const { result } = renderHook(() => useConfusionMosaic({ ...PETS, width: 300, height: 100 }));
  const { frame, x, total, examples } = result.current;
  expect(frame.liquids.map(({ rects }) => Math.round(x(rects[0].width)))).toEqual([100, 200]);
  expect([total, examples({ actual: 'cat', predicted: 'dog' })]).toEqual([3, [0, 1]]);
});

test('frames from the fluctuation diagram to the mosaic', () => {
  const chart = (
    <ConfusionMosaic
      {...PETS}
      from={{ view: 'fluctuation' }}
      colors={['navy', 'teal']}
      legend={false}
      width={280}
      height={200}
    />
  );
  expect(renderFrames(chart, { steps: 2 }).slice(1).join('\n')).toMatchSnapshot();
});
