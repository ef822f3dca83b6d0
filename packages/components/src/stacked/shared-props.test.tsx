import { penguins } from '#datasets/penguins';
import { fireEvent, render, renderHook, screen } from '@testing-library/react';
import { AnimatedStackedBars } from 'aquanim';
import { useStackedBars } from 'aquanim/hooks';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

// With these margins the plot is 400 by 200 px, from (40, 40).
const data = [
  { quarter: 'Q1', a: 2, b: 3 },
  { quarter: 'Q2', a: 7, b: 1 },
];
const size = { width: 480, height: 280, margin: 40, duration: 0 };
const Bars = (props) => <AnimatedStackedBars data={data} category="quarter" series={['a', 'b']} {...size} {...props} />;
const texts = () => [...screen.getByRole('img').querySelectorAll('text')].map((text) => text.textContent);
const segment = (key) => document.querySelector(`[data-liquid="${key}"]`);
const lines = () => [...document.querySelectorAll('[stroke-dasharray]')].map((line) => line.getAttribute('d'));
const bare = { xAxis: false, yAxis: false, legend: false };

test('axes take a domain, ticks and a format', () => {
  const xAxis = { ticks: ['Q2'], format: (name) => `${name} 2024` };
  render(<Bars legend={false} xAxis={xAxis} yAxis={{ domain: [0, 10], ticks: [5], format: (value) => `$${value}` }} />);
  expect(texts()).toEqual(['$5', 'Q2 2024']);
  expect(segment('Q1/a').getAttribute('d')).toBe('M60 200H220V240H60Z');
});

test.each(['stacked', 'grouped'])("the hook's axes read values when %s", (layout) => {
  const options = {
    data,
    category: 'quarter',
    series: ['a', 'b'],
    yAxis: { domain: [0, 10] },
    width: 400,
    height: 200,
  };
  const { axes, y, frame } = renderHook(() => useStackedBars({ ...options, layout })).result.current;
  expect(axes.y(2)).toBeCloseTo(160);
  expect(y(frame.liquids.find(({ key }) => key === 'Q1/a').rects[0].height)).toBeCloseTo(160);
});

test('a logarithmic axis is refused with the reason', () => {
  render(<Bars yAxis={{ scale: 'log' }} />);
  expect(screen.getByRole('alert').textContent).toContain('do not add up');
});

test('with no value it counts rows, and writes values and totals', () => {
  render(<Bars {...bare} data={penguins} category="island" series="species" showValues showTotals />);
  // The penguins of Torgersen, Biscoe and Dream, by species and then in all.
  expect(texts().map(Number)).toEqual([52, 44, 124, 56, 68, 52, 168, 124]);
});

test.each([
  [['2024-01-01T00:00+01:00', '2024-02-01T00:00+01:00'], 'de-DE', ['Jan. 2024', 'Feb. 2024']],
  [['2023-01-01T00:00+01:00', '2024-01-01T00:00+01:00'], 'en-US', ['2023', '2024']],
  [['2024-03-31T00:00+01:00', '2024-04-01T00:00+02:00'], 'en-US', ['Mar 31, 2024', 'Apr 1, 2024']],
])('dates are written in the locale and the zone: %j', (dates, locale, names) => {
  const props = { ...bare, xAxis: {}, locale, timeZone: 'Europe/Berlin' };
  const { rerender } = render(<Bars {...props} category={(_, i) => new Date(dates[i])} />);
  expect(texts()).toEqual(names);
  rerender(<Bars {...props} category={(_, i) => new Date(dates[i]).toJSON()} />);
  expect(texts()).toEqual(names);
});

test("references stand at a value, at the totals' mean and at a bar", () => {
  render(<Bars yAxis={{ domain: [0, 10] }} references={[{ y: 4 }, { y: 'mean' }, { x: 'Q2' }]} />);
  expect(lines()).toEqual(['M40 160H440', 'M40 110H440', 'M340 40V240']);
});

test('a series keeps its colour under a filter', () => {
  const { rerender } = render(<Bars />);
  const before = segment('Q1/b').getAttribute('fill');
  rerender(<Bars series={['b']} />);
  expect(segment('Q1/b').getAttribute('fill')).toBe(before);
});

test('a function colours each segment', () => {
  render(<Bars colors={({ value }) => (value > 5 ? 'crimson' : 'teal')} />);
  expect(['Q1/a', 'Q2/a'].map((key) => segment(key).getAttribute('fill'))).toEqual(['teal', 'crimson']);
});

test('the legend hides series under their display names, to the last, and brings them back', () => {
  render(<Bars {...bare} legend showTotals defaultHiddenGroups={[]} groupNames={{ a: 'Web' }} />);
  const press = (name) => fireEvent.click(screen.getByRole('button', { name }));
  press('Web');
  expect([segment('Q1/a'), texts()]).toEqual([null, ['Web', 'b', '3', '1']]);
  press('b');
  press('Web');
  expect(texts()).toEqual(['Web', 'b', '2', '7']);
});

test('a hovered segment has its rows and text, and a linked chart shows the same bar', () => {
  const onHover = vi.fn();
  render(
    <>
      <Bars syncId="a" onHover={onHover} formatValue={(value) => `$${value}`} />
      <Bars syncId="a" order="descending" tooltip={({ category }) => `Linked ${category}`} />
    </>,
  );
  fireEvent.pointerMove(screen.getAllByRole('application')[0], { clientX: 340, clientY: 200 });
  const [{ rows, text }] = onHover.mock.lastCall;
  expect([rows, text]).toEqual([[data[1]], '$7']);
  expect(screen.getByText('Linked Q2')).toBeTruthy();
});

test('of very many bars, only a few names are written at all', () => {
  const format = vi.fn(String);
  const rows = Array.from({ length: 5000 }, (_, i) => ({ quarter: `Q${i}`, a: 1 }));
  renderToString(<Bars data={rows} series={['a']} xAxis={{ format }} />);
  expect(format).toHaveBeenCalledWith('Q0');
  expect(new Set(format.mock.calls.flat()).size).toBeLessThan(1100);
});

test("a reference's label gets a bar's name", () => {
  const label = (name) => `From ${name}`;
  render(<Bars {...bare} references={['Q2', ['Q1', 'Q2']].map((x) => ({ x, label }))} />);
  expect(texts()).toEqual(['From Q2', 'From Q1']);
});

test('references fade as the axis turns from values to shares, and never jump in sight', () => {
  const { rerender } = render(<Bars />);
  let last;
  for (let i = 0; i <= 100; i++) {
    rerender(<Bars layout="percent" from={{ layout: 'stacked' }} references={[{ y: 0.5 }]} progress={i / 100} />);
    const line = document.querySelector('[stroke-dasharray]');
    const now = line && {
      y: parseFloat(line.getAttribute('d').split(' ')[1]),
      opacity: line.getAttribute('opacity') ?? 1,
    };
    if (last && now) expect(Math.abs(now.y - last.y) * now.opacity).toBeLessThan(10);
    last = now;
  }
  expect(lines()).toEqual(['M40 140H440']);
});
