import { penguins } from '#datasets/penguins';
import { fireEvent, render, renderHook, screen, within } from '@testing-library/react';
import { AnimatedHistogram } from 'aquanim';
import { bin } from 'aquanim/core';
import { useHistogram } from 'aquanim/hooks';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';

// Counts of 1, 2, 4 and 3. With these margins the plot is 400 by 200 px, from (40, 40).
const data = [5, 15, 15, 25, 25, 25, 25, 35, 35, 35];
const size = { width: 480, height: 280, margin: 40, duration: 0 };
const Bars = (props) => <AnimatedHistogram data={data} binWidth={10} {...size} {...props} />;
const texts = () => [...screen.getByRole('img').querySelectorAll('text')].map((text) => text.textContent);
const fill = (key) => document.querySelector(`[data-liquid="${key}"]`)?.getAttribute('fill');
const table = () =>
  within(screen.getByRole('table'))
    .getAllByRole('row')
    .slice(1)
    .map((row) => [...row.children].slice(0, 2).map((cell) => cell.textContent));
const lines = () => [...document.querySelectorAll('[stroke-dasharray]')].map((line) => line.getAttribute('d'));
const hover = (clientX) => fireEvent.pointerMove(screen.getAllByRole('application')[0], { clientX, clientY: 200 });

test('axes take a domain, ticks and a format, and own marks get their units', () => {
  const own = vi.fn(() => null);
  const yAxis = { domain: [0, 8], ticks: [0, 8], format: (count) => `${count}×` };
  render(<Bars xAxis={false} yAxis={yAxis} children={own} />);
  expect(texts()).toEqual(['0×', '8×', 'Count']);
  const { axes } = own.mock.lastCall[0];
  expect([axes.x(10), axes.y(2)]).toEqual([140, 190]);
  expect(document.querySelector('[data-liquid]').getAttribute('d')).toMatch(/^M40 215H140V190H240V140H340V165H440/);
});

test('a sparkline has no text', () => {
  render(<Bars height={50} margin={undefined} />);
  expect(texts()).toEqual([]);
});

describe('a logarithmic axis', () => {
  const latencies = [0, -3, 1, 5, 10, 20, 99, 100, 1000];

  test('has bins that are even in the logarithm, and skips what has none', () => {
    // numpy.histogram(positive, numpy.geomspace(1, 1000, 4))
    expect(bin(latencies, { scale: 'log', bins: 3 })).toMatchObject({
      edges: [1, 10, 100, 1000],
      counts: [2, 3, 2],
      skipped: 2,
    });
    render(<AnimatedHistogram data={latencies} bins={3} xAxis={{ scale: 'log' }} />);
    expect(texts()).toContain('2 values skipped');
  });

  test('keeps the area on the screen through a re-binning', () => {
    const options = {
      data: latencies,
      bins: 7,
      from: { bins: 3 },
      xAxis: { scale: 'log' },
      yAxis: {},
      width: 300,
      height: 100,
    };
    const areas = [0.4, 0.5, 0.6, 0.7].map((progress) => {
      const { frame, axes, y } = renderHook(() => useHistogram({ ...options, progress })).result.current;
      const pixels = ({ x, width, height }) => (axes.x(10 ** (x + width)) - axes.x(10 ** x)) * (y(0) - y(height));
      return frame.liquids[0].rects.reduce((sum, rect) => sum + pixels(rect), 0);
    });
    for (const area of areas) expect(area).toBeCloseTo(areas[0], 6);
  });

  test('takes a reference along without a jump', () => {
    const places = Array.from({ length: 41 }, (_, i) => {
      const props = {
        data: latencies.slice(2),
        bins: 3,
        xAxis: { scale: 'log' },
        from: { xAxis: {} },
        references: [{ x: 100 }],
      };
      const { unmount } = render(<AnimatedHistogram {...size} {...props} duration={undefined} progress={i / 40} />);
      const place = parseFloat(lines()[0].slice(1));
      unmount();
      return place;
    });
    expect([places[0], places[40]]).toEqual([79.64, 306.67]);
    expect(Math.max(...places.slice(1).map((place, i) => Math.abs(place - places[i])))).toBeLessThan(20);
  });

  test('is refused up the screen', () => {
    render(<Bars yAxis={{ scale: 'log' }} />);
    expect(screen.getByRole('alert').textContent).toContain('the area of a bar is its share');
  });
});

describe('a time zone', () => {
  const hours = (start, length) => Array.from({ length }, (_, i) => new Date(Date.parse(start) + i * 3_600_000));

  test('decides the month of a midnight', () => {
    render(<Bars data={[new Date('2024-01-01T00:00+01:00')]} binWidth="month" timeZone="Europe/Berlin" />);
    expect(table()).toEqual([['Jan 2024', '1']]);
  });

  test.each([
    ['2024-03-30T00:00+01:00', [24, 23, 24]],
    ['2024-10-26T00:00+02:00', [24, 25, 24]],
  ])('has days of the right length from %s', (start, counts) => {
    const values = hours(start, 48 + counts[1]);
    expect(bin(values, { binWidth: 'day', timeZone: 'Europe/Berlin' }).counts).toEqual(counts);
  });

  test('leaves weeks reading as counts', () => {
    render(<Bars data={hours('2024-03-18T00:00+01:00', 500)} binWidth="week" timeZone="Europe/Berlin" />);
    expect(texts()).toContain('Count');
  });
});

test('references stand at statistics of the values, not of the bins', () => {
  const references = [{ x: 'mean' }, { x: 'median' }, { x: { quantile: 0.1 } }, { y: 2 }];
  render(<Bars data={[1, 2, 3, 38]} yAxis={{ domain: [0, 4] }} references={references} />);
  expect(lines()).toEqual(['M150 40V240', 'M65 40V240', 'M53 40V240', 'M40 140H440']);
});

describe('groups', () => {
  const Masses = (props) => <Bars data={penguins} value="body_mass_g" color="species" binWidth={500} {...props} />;

  test('keep their colours under a filter', () => {
    const { rerender } = render(<Masses />);
    const before = fill('Gentoo');
    rerender(<Masses data={penguins.filter(({ species }) => species === 'Gentoo')} />);
    expect([fill('Adelie'), fill('Gentoo')]).toEqual([undefined, before]);
  });

  test('are hidden by the legend, under their display names, and come back', () => {
    const onHiddenGroupsChange = vi.fn();
    render(<Masses groupNames={{ Adelie: 'Adélie' }} onHiddenGroupsChange={onHiddenGroupsChange} />);
    const before = fill('Adelie');
    fireEvent.click(screen.getByRole('button', { name: 'Adélie' }));
    expect(fill('Adelie')).toBeUndefined();
    expect(table().reduce((sum, [, count]) => sum + +count, 0)).toBe(68 + 123);
    fireEvent.click(screen.getByRole('button', { name: 'Adélie' }));
    expect(fill('Adelie')).toBe(before);
    expect(onHiddenGroupsChange.mock.calls).toEqual([[['Adelie']], [[]]]);
  });
});

test('a function colours each bin', () => {
  render(<Bars colors={({ rows }) => (rows.includes(25) ? 'crimson' : 'teal')} />);
  const paths = [...document.querySelectorAll('[data-liquid]')];
  expect(paths.map((path) => path.getAttribute('fill'))).toEqual(['teal', 'crimson']);
  expect(paths[1].getAttribute('d')).toMatch(/^M240 [\d.]+H340V240H240Z$/);
});

test('a hovered bin has its rows and text, and a linked chart shows the bin that holds it', () => {
  const [onHover, other] = [vi.fn(), vi.fn()];
  render(
    <>
      <Bars syncId="a" onHover={onHover} />
      <Bars syncId="a" onHover={other} binWidth={20} tooltip={({ label }) => `Linked ${label}`} />
    </>,
  );
  hover(190);
  const [{ rows, text }] = onHover.mock.lastCall;
  expect([rows, text]).toEqual([[15, 15], '2']);
  expect(screen.getByText(/^Linked 0\D+20$/)).toBeTruthy();
  expect(other).not.toHaveBeenCalled();
});

test('a selection is reported again as bins and data change, and does not drift', () => {
  let told;
  function Linked(props) {
    const [selection, setSelection] = useState([10, 30]);
    const onSelectionChange = (range, rows) => (setSelection(range), (told = [range, rows]));
    return <Bars domain={[0, 40]} {...{ selection, onSelectionChange }} {...props} />;
  }
  const { rerender } = render(<Linked />);
  rerender(<Linked binWidth={8} />);
  expect(told).toEqual([[8, 32], data.slice(1, 7)]);
  rerender(<Linked binWidth={40} />);
  expect(told).toEqual([[0, 40], data]);
  rerender(<Linked />);
  expect(told).toEqual([[10, 30], data.slice(1, 7)]);
  rerender(<Linked data={[5, 12]} />);
  expect(told).toEqual([[10, 30], [12]]);
});

test('the hook has the selected rows', () => {
  const { result } = renderHook(() => useHistogram({ data, binWidth: 10, defaultSelection: [30, 40] }));
  expect(result.current.selectedRows).toEqual([35, 35, 35]);
});

test.each([
  { domain: ['2024-01-01', '2024-03-01'], binWidth: 'month' },
  { bins: ['2024-01-01', '2024-02-01', '2024-03-01'] },
])('the written dates of %j are in the time zone', (props) => {
  const { result } = renderHook(() => useHistogram({ data: ['2024-01-15'], timeZone: 'America/New_York', ...props }));
  expect(result.current.histogram.edges).toEqual([0, 1, 2].map((month) => Date.UTC(2024, month, 1, 5)));
});

test("a reference's label has its value while the axis changes its scale", () => {
  const label = vi.fn(String);
  const references = ['median', 30].map((x) => ({ x, label }));
  for (let i = 0; i <= 20; i++)
    render(
      <Bars binWidth={undefined} xAxis={{ scale: 'log' }} from={{ xAxis: {} }} {...{ references }} progress={i / 20} />,
    );
  expect(new Set(label.mock.calls.map(([value]) => +value.toFixed(9)))).toEqual(new Set([25, 30]));
});

test("a selection's band covers the bins that it holds", () => {
  render(<Bars selection={[12, 31]} />);
  const band = document.querySelector('rect[opacity="0.13"]');
  expect(['x', 'width'].map((name) => +band.getAttribute(name))).toEqual([140, 200]);
});

test('a linked hover shows no bin that is out of view', () => {
  render(
    <>
      <Bars syncId="s" />
      <Bars syncId="s" xAxis={{ domain: [20, 40] }} />
    </>,
  );
  expect([90, 290].map((x) => (hover(x), screen.getAllByRole('tooltip').length))).toEqual([1, 2]);
});

test.each([{ height: 100 }, { height: 120 }, { height: 140, title: 'Mass' }, { height: 110, title: 'Mass' }])(
  'at %j the titles and the legend give way to the bars',
  (props) => {
    const own = vi.fn(() => null);
    render(<AnimatedHistogram data={penguins} value="body_mass_g" color="species" {...props} children={own} />);
    expect(own.mock.lastCall[0].plot.height).toBeGreaterThan(40);
  },
);
