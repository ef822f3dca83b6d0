import { penguins } from '#datasets/penguins';
import { weather } from '#datasets/weather';
import { fireEvent, render, renderHook, screen, within } from '@testing-library/react';
import { AnimatedHistogram, storyboard } from 'aquanim';
import { useHistogram } from 'aquanim/hooks';
import { manualClock, renderFrames } from 'aquanim/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

// Counts of 1, 2, 4 and 3.
const data = [5, 15, 15, 25, 25, 25, 25, 35, 35, 35];
const Bars = (props) => <AnimatedHistogram data={data} binWidth={10} width={440} height={300} {...props} />;
const Masses = (props) => <AnimatedHistogram data={penguins} value="body_mass_g" {...props} />;
const texts = () => [...screen.getByRole('img').querySelectorAll('text')].map((text) => text.textContent);
const liquid = (key) => document.querySelector(`[data-liquid="${key}"]`);
const liquids = () => [...document.querySelectorAll('[data-liquid]')].map((path) => path.dataset.liquid);
const table = () =>
  within(screen.getByRole('table'))
    .getAllByRole('row')
    .map((row) => [...row.children].map((cell) => cell.textContent).join(' | '));

/** The plot of `Bars` runs from 32 to 432 px, which is 10 px for each unit. */
const pointer = (type, value) =>
  fireEvent[type](screen.getByRole('application'), { clientX: 32 + 10 * value, clientY: 200 });
const press = (key, shiftKey = false) => fireEvent.keyDown(screen.getByRole('application'), { key, shiftKey });

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test('the frames of a re-binning', () => {
  expect(
    renderFrames(<Bars from={{ binWidth: 20 }} width={240} height={160} />, { steps: 2 }).join('\n'),
  ).toMatchSnapshot();
});

describe('the y axis', () => {
  const yAxis = () => texts().slice(0, texts().findIndex((text) => /^[a-z]/i.test(text)) + 1);

  test.each([
    [{}, ['0', '1', '2', '3', '4', 'Count']],
    [{ axis: 'percent' }, ['0%', '10%', '20%', '30%', '40%', 'Share']],
    [{ axis: 'density' }, ['0', '0.01', '0.02', '0.03', '0.04', 'Density']],
    [{ binWidth: undefined, bins: [0, 20, 30, 40] }, ['0', '0.01', '0.02', '0.03', '0.04', 'Density']],
  ])('with %o', (props, expected) => {
    render(<Bars {...props} />);
    expect(yAxis()).toEqual(expected);
  });

  test('is not shown half way between two bin widths, where a height is no count of either', () => {
    render(<Bars data={[5, 15, 25, 35, 5, 15]} from={{ binWidth: 20 }} progress={0.5} />);
    expect(yAxis()).toEqual(['Count']);
  });

  test('is named after a column of weights', () => {
    render(
      <AnimatedHistogram
        data={[
          { x: 1, kg: 2.5 },
          { x: 1, kg: 4 },
        ]}
        value="x"
        weights="kg"
      />,
    );
    expect(texts()).toContain('kg');
    expect(table()).toEqual(['Bin | kg | Share', '0.5 – 1.5 | 6.5 | 100%']);
  });
});

test('the tooltip gives the interval, the count and the share, and a note what was left out', () => {
  const onClick = vi.fn();
  render(<Bars data={[...data, null, 'n/a', 99]} domain={[0, 40]} onClick={onClick} />);
  pointer('pointerDown', 27);
  pointer('pointerUp', 27);
  expect(screen.getByRole('tooltip').textContent).toBe('20 – 30Count4Share40%');
  expect(onClick.mock.calls).toMatchObject([
    [{ index: 2, low: 20, high: 30, count: 4, share: 0.4 }, expect.any(Event)],
  ]);
  expect(texts()).toContain('1 outside the range · 2 values skipped');
  expect(liquids()).toEqual(['data']);
});

test('edges are written as short decimals, and years with no comma', () => {
  const { rerender } = render(<Bars data={[0.25, 0.35, 0.65]} binWidth={0.1} />);
  expect(table().slice(1, 3)).toEqual(['0.2 – 0.3 | 1 | 33.3%', '0.3 – 0.4 | 1 | 33.3%']);
  rerender(<Bars data={[1991, 2004]} />);
  expect(table()[1]).toBe('1990 – 2000 | 1 | 50%');
});

test('a bar that a far outlier squeezes to nothing still shows its height', () => {
  render(<Bars data={[0, 0, 0, 0, 1e12]} binWidth={1e8} />);
  const [, foot, top] = document
    .querySelector('[stroke-width="2"]')
    .getAttribute('d')
    .match(/^M32 ([\d.]+)V([\d.]+)/);
  expect(foot - top).toBeGreaterThan(230);
});

test('dates are labelled as dates, and months of unequal length read per day', () => {
  const { rerender } = render(<AnimatedHistogram data={weather} value="date" binWidth="month" />);
  expect(table()[2]).toBe('Feb 2012 | 29 | 2%');
  expect(texts()).toEqual(expect.arrayContaining(['Count per day', '1', 'Jan 2014']));
  rerender(<AnimatedHistogram data={weather} value="date" binWidth="week" locale="de" />);
  expect(table()[2]).toMatch(/^2\. Jan\. 2012 – 8\. Jan\. 2012 \| 7/);
});

test('ready-made groups draw the same chart as rows do', () => {
  const rows = [
    [1, 'b'],
    [1, 'a'],
    [3, 'a'],
  ].map(([x, kind]) => ({ x, kind }));
  const groups = [
    { name: 'a', counts: [1, 1] },
    { name: 'b', counts: [1, 0] },
  ];
  const [counted, given] = [
    <AnimatedHistogram data={rows} value="x" color="kind" bins={[0, 2, 4]} />,
    <AnimatedHistogram edges={[0, 2, 4]} groups={groups} xLabel="x" />,
  ].map((chart) => renderFrames(chart, { steps: 1 }));
  expect(given).toEqual(counted);
});

describe('selection', () => {
  test('a drag snaps to edges, shows at once, and reports each range once', () => {
    const onSelectionChange = vi.fn();
    render(<Bars onSelectionChange={onSelectionChange} />);
    pointer('pointerDown', 28);
    for (const value of [26, 22, 18]) pointer('pointerMove', value);
    expect(liquid('selected').getAttribute('d')).toMatch(/^M132 .*H332V/);
    pointer('pointerUp', -20);
    expect(onSelectionChange.mock.calls).toEqual([
      [[20, 30], data.slice(3, 7)],
      [[10, 30], data.slice(1, 7)],
      [[0, 30], data.slice(0, 7)],
    ]);
  });

  test('a click selects a bin, and another clears it', () => {
    const onSelectionChange = vi.fn();
    render(<Bars onSelectionChange={onSelectionChange} />);
    for (const type of ['pointerDown', 'pointerUp', 'pointerDown', 'pointerUp']) {
      pointer(type, 12);
      clock.finish();
    }
    expect(onSelectionChange.mock.calls).toEqual([
      [
        [10, 20],
        [15, 15],
      ],
      [null, []],
    ]);
    expect(liquids()).toEqual(['data']);
  });

  test('Enter selects, Shift and an arrow move one end, and Escape clears', () => {
    const onSelectionChange = vi.fn();
    render(<Bars onSelectionChange={onSelectionChange} />);
    for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) press(key);
    for (const key of ['ArrowRight', 'End', 'ArrowLeft', 'Home']) press(key, true);
    press('Escape');
    press('Escape');
    expect(onSelectionChange.mock.calls.map(([range]) => range)).toEqual([
      [10, 20],
      [10, 30],
      [10, 40],
      [10, 30],
      [0, 20],
      null,
    ]);
  });

  test('a parent that owns it has the last word', () => {
    const onSelectionChange = vi.fn();
    const { rerender } = render(<Bars selection={[0, 10]} onSelectionChange={onSelectionChange} />);
    const before = liquid('selected').getAttribute('d');
    pointer('pointerDown', 35);
    pointer('pointerUp', 35);
    clock.finish();
    expect(onSelectionChange.mock.calls).toEqual([
      [
        [30, 40],
        [35, 35, 35],
      ],
    ]);
    expect(liquid('selected').getAttribute('d')).toBe(before);
    rerender(<Bars selection={null} defaultSelection={[0, 10]} />);
    clock.finish();
    expect(liquids()).toEqual(['data']);
  });

  test('a default one is in the summary', () => {
    render(<Bars defaultSelection={[12, 28]} />);
    expect(screen.getByRole('img').getAttribute('aria-label')).toBe(
      'Count: 10. Bins: 4, over 0 – 40. The tallest is 20 – 30, with 4. Selected: 10 – 30, with 6 (60%).',
    );
  });

  test('showShare writes each share on its band, and goes back to the bars', () => {
    const props = { defaultSelection: [10, 20], selections: [{ name: 'Top', range: [30, 40], color: 'teal' }] };
    const { rerender } = render(<Bars {...props} />);
    const bars = screen.getByRole('img').innerHTML.length;
    rerender(<Bars {...props} showShare />);
    clock.finish();
    expect(texts().join(' ')).toContain('10 – 20 20% Top 30%');
    expect(liquid('selected-1').getAttribute('fill')).toBe('teal');
    expect(liquid('selected').getAttribute('d')).toMatch(/^M[\d. ]+H[\d.]+V[\d.]+H[\d.]+Z$/);
    rerender(<Bars {...props} />);
    clock.finish();
    expect(screen.getByRole('img').innerHTML).toHaveLength(bars);
  });
});

describe('new data', () => {
  test('is told by hatching and by name as well as by colours, which can be changed', () => {
    render(<Bars from={{ data: [5, 5, 5, 5, 15, 25, 25, 35, 35, 35] }} progress={0.3} />);
    expect(liquid('added').getAttribute('fill')).toMatch(/^var\(--aquanim-added/);
    expect(liquid('removed').getAttribute('fill')).toMatch(/^var\(--aquanim-removed/);
    expect(texts()).toEqual(expect.arrayContaining(['Added', 'Removed']));
    const slopes = [...document.querySelectorAll('path[d*="L"]')].map((path) => {
      const [, startY, , endY] = path
        .getAttribute('d')
        .match(/M[^M]*L[^M]*/)[0]
        .match(/[\d.]+/g);
      return Math.sign(endY - startY);
    });
    expect(slopes.sort()).toEqual([-1, -1, 1, 1]);
  });

  test('of another column keeps its own title until it has drained', () => {
    const { rerender } = render(<Masses />);
    rerender(<Masses value="bill_length_mm" />);
    clock.advance(100);
    expect(texts()).toContain('body_mass_g');
    clock.finish();
    expect(texts()).toContain('bill_length_mm');
  });
});

test('groups have a legend and a column each, and keep their colours through a filter', () => {
  const { rerender } = render(<Masses color="species" bins={1} />);
  expect(liquids()).toEqual(['Adelie', 'Chinstrap', 'Gentoo']);
  expect(texts().slice(-4, -1)).toEqual(liquids());
  expect(table()[1]).toBe('2,700 – 6,300 | 342 | 100% | 151 | 68 | 123');
  const fill = liquid('Gentoo').getAttribute('fill');
  rerender(<Masses color="species" bins={1} data={penguins.filter(({ species }) => species === 'Gentoo')} />);
  clock.finish();
  expect([liquids(), liquid('Gentoo').getAttribute('fill')]).toEqual([['Gentoo'], fill]);
});

test('a storyboard sees each bin as a mark with its datum', () => {
  const onCompile = vi.fn();
  const units = [{ select: { role: 'bar', datum: { selected: true } }, groupBy: [{ field: 'index' }] }];
  render(<Bars selection={[10, 30]} entrance={storyboard({ version: 1, units }, { onCompile })} progress={0} />);
  expect([...document.querySelectorAll('[data-bar]')].map((bar) => bar.dataset.bar)).toEqual(['0', '3']);
  const bars = onCompile.mock.lastCall[0].marks.filter(({ role }) => role === 'data');
  expect(bars.map(({ datum, box }) => [datum.low, datum.count, box.x]).sort()).toEqual([
    [0, 1, 32],
    [10, 2, 132],
    [20, 4, 232],
    [30, 3, 332],
  ]);
});

test('a frame between 200 and 500 bins is a few dozen elements', () => {
  const values = Float64Array.from({ length: 20_000 }, (_, i) => Math.sin(i) + Math.sin(i * 0.37));
  render(<AnimatedHistogram data={values} bins={500} from={{ bins: 200 }} width={960} progress={0.6} />);
  expect(screen.getByRole('img').querySelectorAll('*').length).toBeLessThan(40);
});

test.each([
  [{ axis: 'log' }, 'axis must be one of "count", "density", "percent", got "log"'],
  [{ flow: 'fast' }, 'flow must be one of "direct", "vessels", got "fast"'],
  [{ edges: [0, 1], counts: [1] }, 'data must be left out when the counts are ready-made'],
  [{ data: penguins }, 'value must be a column name or a function of the row'],
])('shows the error in its place for bad props (%#)', (props, message) => {
  render(<Bars {...props} />);
  expect(screen.getByRole('alert').textContent).toContain(message);
});

test('a tooltip says how many groups it leaves out, and what they hold', () => {
  const groups = Array.from({ length: 14 }, (_, i) => ({ name: `g${i}`, counts: [i + 1] }));
  render(<AnimatedHistogram edges={[0, 40]} groups={groups} width={440} height={300} />);
  pointer('pointerMove', 20);
  expect(document.body.textContent).toMatch(/g4\W*5\W*4 more\W*10/);
});

test('years have no separator in any script', () => {
  render(<Bars data={[1990, 2005, 2019]} locale="bn" />);
  expect(texts()).toContain('২০০০');
  expect(table()[1]).toContain('১৯৯০ – ২০০০');
});

test.each([
  ['fa-IR', '۲۰۲۰'],
  ['th-TH', '2020'],
  ['en-u-ca-hebrew', '2020'],
])('years are written on the calendar that cut them, in %s', (locale, year) => {
  render(<Bars data={[new Date('2020-06-01'), new Date('2022-06-01')]} binWidth="year" locale={locale} />);
  expect(table()[1]).toContain(year);
});

test.each([
  [10, 100, 20],
  [100, 10, 90],
])('a bin on its way from %i to %i and sent to %i turns round where it is', (first, second, third) => {
  const counts = [];
  const onFrame = ({ frame: { surface, total } }) => counts.push(surface.levels[0] * total);
  const hook = renderHook((count) => useHistogram({ edges: [0, 1, 2], counts: [count, 200], onFrame }), {
    initialProps: first,
  });
  hook.rerender(second);
  const way = (count) => (count - first) / (second - first);
  while (!(way(counts.at(-1)) > 0.3)) clock.advance(16);
  hook.rerender(third);
  while (clock.animating) clock.advance(16);
  expect(Math.max(...counts.map(way))).toBeLessThan(0.4);
  expect(counts.at(-1)).toBeCloseTo(third);
});

test('a shortened legend keeps the groups that are on screen', () => {
  const groups = Array.from({ length: 30 }, (_, i) => ({ name: `Group ${i}`, counts: [i > 27 ? 5 : 0] }));
  render(<AnimatedHistogram edges={[0, 1]} groups={groups} width={320} height={200} />);
  expect(texts()).toEqual(expect.arrayContaining(['Group 28', 'Group 29', expect.stringMatching(/^\+\d+$/)]));
});
