import { fireEvent, render, screen, within } from '@testing-library/react';
import { defineChart } from 'aquanim';
import { generatedScheme, still } from 'aquanim/core';
import { toSvg } from 'aquanim/export';
import { manualClock } from 'aquanim/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Bars } from './bars.fixture';

/** Its plot runs from 50 to 350 across and from 40 to 240 down, so a unit of y is 2 pixels. */
const FRAMED = { width: 400, height: 300, margin: { left: 50, right: 50, top: 40, bottom: 60 }, duration: 0 };
const chart = (props) => <Bars values={{ a: 10, b: 20, c: 90 }} {...FRAMED} {...props} />;
const all = (selector) => [...document.querySelectorAll(`svg[role=img] ${selector}`)];
const texts = () => all('text').map((node) => node.textContent);
const ticks = () => all('text[text-anchor=end]').map((node) => node.textContent);
const bar = (key, name) => document.querySelector(`[data-mark=${key}]`).getAttribute(name);
const dashed = () => all('[stroke-dasharray]').map((node) => node.getAttribute('d'));

describe('axes', () => {
  test('margin puts the plot, and domain what it spans', () => {
    render(chart({ yAxis: { domain: [null, 200] } }));
    expect(['x', 'y', 'width', 'height'].map((name) => +bar('c', name))).toEqual([250, 150, 100, 90]);
  });

  test('ticks are a count or a list, and format writes them alone', () => {
    const { rerender } = render(chart({ yAxis: { ticks: 2 } }));
    expect(ticks()).toEqual(['0', '50', '100']);
    rerender(chart({ yAxis: { ticks: [75, 25, 500], format: (value) => `${value}%`, label: 'Mark' } }));
    expect(ticks()).toEqual(['25%', '75%']);
    expect(texts()).toContain('Mark');
    expect(screen.getByRole('table').textContent).not.toContain('%');
  });

  test('false hides one, and a sparkline has only its data', () => {
    const { rerender } = render(chart({ yAxis: false }));
    expect(texts()).toEqual(['a', 'b', 'c']);
    rerender(chart({ height: 50, margin: undefined }));
    expect([texts(), +bar('c', 'height')]).toEqual([[], 45]);
  });

  test('a logarithmic one gives each power of ten the same room', () => {
    render(chart({ yAxis: { scale: 'log', domain: [1, 100], ticks: 2 } }));
    expect([ticks(), +bar('a', 'y')]).toEqual([['1', '10', '100'], 140]);
  });

  test('an axis of dates has calendar ticks in the time zone', () => {
    const domain = [new Date('2023-12-31T23:00Z'), new Date('2024-03-31T22:00Z')];
    const Time = defineChart({
      name: 'Time',
      state: () => 0,
      transition: () => still(0),
      axes: () => ({ x: { domain } }),
      marks: () => [{ type: 'rect', key: 'one', x: 0, y: 0, width: 1, height: 1 }],
    });
    render(<Time {...FRAMED} timeZone="Europe/Berlin" references={[{ x: '2024-01-01' }]} />);
    expect([texts(), dashed()]).toEqual([['Jan 2024', 'Feb 2024', 'Mar 2024', 'Apr 2024'], ['M50 40V240']]);
  });

  test('--aquanim-font-size sets the text, in exports too, and leaves the margins', () => {
    const style = { '--aquanim-font-size': '18px' };
    render(chart({ style }));
    expect([all('text').at(-1).getAttribute('font-size'), +bar('a', 'x')]).toEqual(['18', 50]);
    expect(toSvg(chart(), { variables: style })).toMatch(/font-size="18"[^>]*>c</);
  });
});

describe('references', () => {
  test('lie at a value, the mean, the median and a quantile, and not outside the plot', () => {
    render(chart({ references: [50, 'mean', 'median', { quantile: 0.75 }, 300].map((y) => ({ y })) }));
    expect(dashed()).toEqual([140, 160, 200, 130].map((y) => `M50 ${y}H350`));
  });

  test('move with the transition, and a label may say where they are', () => {
    const references = [{ y: 'mean', label: (mean) => `Mean ${mean}` }];
    render(chart({ references, from: { values: { a: 0, b: 0, c: 0 } }, progress: 0.5 }));
    expect(dashed()).toEqual(['M50 200H350']);
    expect(texts()).toContain('Mean 20');
  });

  test('glide to a value that changes with the data, and go at once to one that changes alone', () => {
    const clock = manualClock();
    onTestFinished(clock.restore);
    const at = (y, c) => chart({ references: [{ y }, { y: 'mean' }], values: { c }, duration: 1000 });
    const { rerender } = render(at(20, 0));
    rerender(at(60, 100));
    expect(dashed()).toEqual(['M50 200H350', 'M50 240H350']);
    // Half of the glide's 400 ms. The mean keeps to the bar, which has come 3t² − 2t³ = 0.104 of its way.
    clock.advance(200);
    expect(dashed()).toEqual(['M50 160H350', 'M50 219.2H350']);
    rerender(at(0, 100));
    expect(dashed()[0]).toBe('M50 160H350');
    clock.finish();
    expect(dashed()).toEqual(['M50 240H350', 'M50 40H350']);
    rerender(at(12.345, 100));
    expect(dashed()[0]).toBe('M50 215.31H350');
  });

  test('a pair is a band, cut to the plot', () => {
    render(chart({ references: [{ y: [80, Infinity], color: 'teal' }] }));
    expect(['y', 'height'].map((name) => +all('rect[fill=teal]')[0].getAttribute(name))).toEqual([40, 40]);
    // Its one edge inside the plot lies over the bars.
    expect(all('[data-mark] ~ path[stroke=teal]').map((edge) => edge.getAttribute('d'))).toEqual(['M50 80H350']);
  });
});

test("own marks get the axes' units, the text's colour and a clip", () => {
  const children = ({ axes, clip }) => clip(<circle cy={axes.y(25)} />);
  const circle = render(chart({ children })).container.querySelector('circle');
  expect(circle.getAttribute('cy')).toBe('190');
  expect(circle.parentNode.getAttribute('viewBox')).toBe('50 40 300 200');
  expect(circle.closest('g').getAttribute('fill')).toContain('currentColor');
});

test('a name keeps its colour under a filter, and a function colours each datum', () => {
  const { rerender } = render(chart());
  const fill = bar('c', 'fill');
  rerender(chart({ values: { c: 90 } }));
  expect(bar('c', 'fill')).toBe(fill);
  rerender(chart({ colors: ({ value }) => (value < 15 ? 'red' : undefined) }));
  expect([bar('a', 'fill'), bar('c', 'fill')]).toEqual(['red', fill]);
});

test("a group that is hidden from the start keeps its colour, and another chart's gets no entry", () => {
  const colors = ['red', 'green', 'blue'];
  const Fewer = defineChart({
    name: 'Fewer',
    state: ({ hiddenGroups }) => ['a', 'b', 'c'].filter((name) => !hiddenGroups.includes(name)),
    transition: (_, to) => still(to),
    legend: (names) => names,
    marks: (names, { color }) =>
      names.map((key) => ({ type: 'line', key, datum: key, paths: [[0, 0, 9, 9]], stroke: color(key) })),
  });
  render(<Fewer colors={colors} defaultHiddenGroups={['a', 'other']} />);
  expect([texts(), bar('b', 'stroke')]).toEqual([['a', 'b', 'c'], 'green']);
});

test('a top margin does not put the plot under the title and the legend', () => {
  const own = vi.fn(() => null);
  render(chart({ title: 'Scores', margin: 5, children: own }));
  expect(own.mock.lastCall[0].plot).toMatchObject({ x: 5, width: 390 });
  expect(own.mock.lastCall[0].plot.y).toBeGreaterThan(28 + 24);
});

test('a colour scheme is refused in words', () => {
  render(chart({ colors: generatedScheme() }));
  expect(screen.getByRole('alert').textContent).toMatch(/^colors must be .* not a scheme/);
});

test('the legend shows display names, and hides a group', () => {
  const onHiddenGroupsChange = vi.fn();
  render(chart({ groupNames: { c: 'Cats' }, onHiddenGroupsChange }));
  fireEvent.click(screen.getByRole('button', { name: 'Cats' }));
  expect([onHiddenGroupsChange.mock.calls, +bar('c', 'height')]).toEqual([[[['c']]], 0]);
});

test('charts with one syncId share a hover, which only the one under the reader reports', () => {
  const onHover = vi.fn();
  const values = { b: 7 };
  render(
    <>
      {chart({ syncId: 'x' })}
      {chart({ syncId: 'x', values, onHover })}
      {chart({ syncId: 'y' })}
    </>,
  );
  const tips = () => screen.getAllByRole('figure').map((figure) => within(figure).queryByRole('tooltip')?.textContent);
  const [first] = screen.getAllByRole('application');
  for (const key of ['Home', 'ArrowRight']) fireEvent.keyDown(first, { key });
  expect(tips()).toEqual(['bvalue20', 'bvalue7', undefined]);
  fireEvent.blur(first);
  expect([tips(), onHover.mock.calls]).toEqual([[undefined, undefined, undefined], []]);
});

describe('framing', () => {
  test('has a subtitle and a source, and a width may be a share', () => {
    render(chart({ title: 'Scores', subtitle: 'By team', source: 'Our survey', width: '50%' }));
    expect(texts()).toEqual(expect.arrayContaining(['Scores', 'By team', 'Our survey']));
    expect(screen.getByRole('figure').style.width).toBe('50%');
  });

  test('loading keeps the last picture while the data is away, and is no error before it has come', () => {
    const { rerender } = render(chart({ values: undefined, loading: true }));
    expect([texts(), screen.queryByRole('alert')]).toEqual([['Loading…'], null]);
    rerender(chart());
    rerender(chart({ values: undefined, loading: true }));
    expect([+bar('c', 'height'), screen.getByRole('figure').getAttribute('aria-busy')]).toEqual([180, 'true']);
    rerender(chart({ values: { c: 10 } }));
    expect(+bar('c', 'height')).toBe(20);
  });
});

test.each([
  [{ margin: { left: -1 } }, 'margin must be'],
  [{ timeZone: 'Mars' }, 'timeZone must be an IANA name'],
  [{ yAxis: { scale: 'log' } }, 'yAxis.domain must be [low, high], with 0 < low < high, got [0, 100]'],
  [{ references: [{ label: 'Lost' }] }, 'references[0] must be an object with either x or y'],
  [
    { references: [{ y: { quantile: 95 } }] },
    'references[0].y must be a value, "mean", "median" or { quantile: 0..1 }',
  ],
  [{ width: '50em' }, 'width must be'],
])('%j is an error that says what would do', (props, message) => {
  render(chart(props));
  expect(screen.getByRole('alert').textContent).toContain(message);
});
