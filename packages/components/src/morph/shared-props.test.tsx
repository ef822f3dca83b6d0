import { fireEvent, render, screen } from '@testing-library/react';
import { MorphChart } from 'aquanim';
import { generatedScheme } from 'aquanim/core';
import { useMorph } from 'aquanim/hooks';
import { manualClock } from 'aquanim/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const data = [
  { id: 'p', a: 1, b: 1, kind: 'x' },
  { id: 'q', a: 10, b: 2, kind: 'y' },
  { id: 'r', a: 100, b: 9, kind: 'z' },
];
/** Its plot runs from 100 to 500 across, and from 300 up to 100. */
const Chart = (props) => (
  <MorphChart
    {...{ data, fields: ['a', 'b'], color: 'kind', name: 'id', width: 600, height: 400, margin: 100 }}
    {...props}
  />
);

const markOf = (key) => document.querySelector(`[data-mark="${key}"]`);
const numbersOf = (path) =>
  path
    .getAttribute('d')
    .replace(/ ([\d.]+)H([\d.]+)/, ' $1 $2 $1')
    .match(/[\d.]+/g)
    .map(Number);
const placeOf = (key) => numbersOf(markOf(key)).slice(0, 2);
const inkOf = (key) => markOf(key).getAttribute('stroke') ?? markOf(key).style.stroke;
const texts = () => [...document.querySelectorAll('svg text')].map((text) => text.textContent);
const lines = () => [...document.querySelectorAll('path[stroke-dasharray]')].map(numbersOf);
const cells = () => screen.getAllByRole('cell').map((cell) => cell.textContent);

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test('xAxis and yAxis set the axes that lie their way, and a field has the last word', () => {
  const yAxis = { domain: [0, 20], ticks: [5, 15], format: (value) => `${value} m`, label: 'Depth' };
  const { rerender } = render(<Chart xAxis={false} yAxis={yAxis} legend={false} />);
  expect(placeOf('r')).toEqual([500, 210]);
  expect(texts()).toEqual(['5 m', '15 m', 'Depth']);
  const fields = [{ value: 'a', domain: [0, 200], ticks: [50] }, 'b'];
  rerender(<Chart {...{ fields, yAxis }} representation="parallel" legend={false} duration={0} />);
  expect(numbersOf(markOf('r'))).toEqual([100, 200, 500, 210]);
  expect(texts()).toEqual(['50 m', '5 m', '15 m', 'a', 'b']);
});

test('a logarithmic field spaces its decades evenly, skips and counts the rest, and has scales to match', () => {
  const rows = [...data, { id: 's', a: 0, b: 1, kind: 'x' }];
  const children = vi.fn();
  render(<Chart data={rows} xAxis={{ scale: 'log' }} yAxis={{ domain: [0, 10] }} children={children} />);
  expect(['p', 'q', 'r'].map((key) => placeOf(key)[0])).toEqual([100, 300, 500]);
  expect(texts()).toContain('1 value skipped');
  const { axes } = children.mock.lastCall[0];
  expect([axes.x(10), axes.y(5)]).toEqual([300, 200]);
  function Hooked() {
    const fields = [{ value: 'a', scale: 'log' }, 'b'];
    return <output>{useMorph({ data, fields, width: 80 }).axes.x(10)}</output>;
  }
  expect(render(<Hooked />).container.textContent).toBe('40');
});

test('dates are read in the zone, and written in the locale to the unit that they need', () => {
  const rows = ['2024-01-01', '2024-02-01', 'soon', new Date('2024-06-30T22:00Z')].map((a, b) => ({ a, b }));
  render(<MorphChart data={rows} fields={['a', 'b']} locale="de" timeZone="Europe/Berlin" />);
  expect(cells()).toEqual(['Jan. 2024', '0', 'Feb. 2024', '1', 'Juli 2024', '3']);
  expect(texts()).toEqual(expect.arrayContaining(['Apr. 2024', '1 value skipped']));
});

test('a reference lies at its statistic, travels with its field, and carries on when the morph changes course', () => {
  const props = {
    yAxis: { domain: [0, 10] },
    references: [{ y: 'mean', field: 'b', label: (value) => `Mean ${value}` }],
  };
  const { rerender } = render(<Chart {...props} />);
  expect(lines()).toEqual([[100, 220, 500, 220]]);
  expect(texts()).toContain('Mean 4');
  rerender(<Chart {...props} fields={['b', 'a']} xAxis={props.yAxis} yAxis={{}} />);
  clock.advance(600);
  const [halfway] = lines();
  expect(halfway.map(Math.round)).toEqual([180, 260, 380, 160]);
  rerender(<Chart {...props} representation="column" />);
  expect(lines()).toEqual([halfway]);
});

test('a reference whose value changes with the data glides there', () => {
  const at = (y, rows) => <Chart data={rows} yAxis={{ domain: [0, 10] }} references={[{ y }]} />;
  const { rerender } = render(at(2, data));
  rerender(at(6, data.slice(1)));
  expect(lines()).toEqual([[100, 260, 500, 260]]);
  clock.advance(200);
  expect(lines()).toEqual([[100, 220, 500, 220]]);
  clock.finish();
  expect(lines()).toEqual([[100, 180, 500, 180]]);
});

test("a reference's statistic is of all rows, not of the sample", () => {
  render(<Chart sample={() => [0]} yAxis={{ domain: [0, 10] }} references={[{ y: 'median' }]} />);
  expect(lines()).toEqual([[100, 260, 500, 260]]);
});

test.each([[undefined], [['red', 'green', 'blue']], [generatedScheme()]])(
  'a class keeps its colour under a filter',
  (colors) => {
    const { rerender } = render(<Chart colors={colors} duration={0} />);
    const inks = ['p', 'q', 'r'].map(inkOf);
    expect(new Set(inks).size).toBe(3);
    rerender(<Chart colors={colors} duration={0} data={data.slice(1)} />);
    expect(['q', 'r'].map(inkOf)).toEqual(inks.slice(1));
    rerender(<Chart colors={colors} duration={0} hiddenGroups={['y']} />);
    expect(['p', 'r'].map(inkOf)).toEqual([inks[0], inks[2]]);
  },
);

test('a function of the datum colours rows, and one written inline restarts nothing', () => {
  const onStart = vi.fn();
  const chart = () => <Chart colors={({ row }) => (row.b > 5 ? 'red' : undefined)} onStart={onStart} />;
  const { rerender } = render(chart());
  expect(inkOf('r')).toBe('red');
  expect(inkOf('p')).toContain('--aquanim-1');
  rerender(chart());
  clock.advance(100);
  expect(onStart).not.toHaveBeenCalled();
});

test('the legend hides classes under their display names, and can bring back the last', () => {
  const onHiddenGroupsChange = vi.fn();
  render(
    <Chart groupNames={{ x: 'Ex' }} {...{ onHiddenGroupsChange }} defaultHiddenGroups={['y', 'z']} duration={0} />,
  );
  expect([markOf('q'), cells()]).toEqual([null, ['Ex', '1', '1']]);
  fireEvent.click(screen.getByRole('button', { name: 'Ex' }));
  expect(onHiddenGroupsChange).toHaveBeenLastCalledWith(['y', 'z', 'x']);
  fireEvent.click(screen.getByRole('button', { name: 'z' }));
  expect(placeOf('r')[0]).toBe(500);
});

test('a selection hands over its rows, again when new data changes them', () => {
  const onSelectionChange = vi.fn();
  const { rerender } = render(<Chart onSelectionChange={onSelectionChange} />);
  fireEvent.click(screen.getByRole('button', { name: 'y' }));
  rerender(<Chart onSelectionChange={onSelectionChange} data={structuredClone(data)} />);
  const changed = data.with(1, { ...data[1], b: 3 });
  rerender(<Chart onSelectionChange={onSelectionChange} data={changed} />);
  expect(onSelectionChange.mock.calls).toEqual([
    [[1], [data[1]]],
    [[1], [changed[1]]],
  ]);
});

test('linked charts show the same row, whose datum has its rows and text', () => {
  const onHover = vi.fn();
  render(
    <>
      <Chart syncId="s" onHover={onHover} />
      <Chart syncId="s" representation="parallel" data={data.toReversed()} />
    </>,
  );
  fireEvent.keyDown(screen.getAllByRole('application')[0], { key: 'End' });
  const [{ rows, text }] = onHover.mock.lastCall;
  expect([rows, text]).toEqual([[data[2]], '100, 9']);
  expect(screen.getAllByRole('tooltip').map((tip) => tip.textContent)).toEqual(['rClassza100b9', 'rClassza100b9']);
});

test.each([
  [{ fields: [{ value: 'a', scale: 'log', domain: [0, 1] }, 'b'] }, /fields\[0\]\.domain.*0 < low/],
  [{ fields: [{ value: 'a', ticks: -1 }, 'b'] }, /fields\[0\]\.ticks/],
  [{ xAxis: { scale: 'sqrt' } }, /xAxis\.scale/],
  [{ timeZone: 'Mars' }, /timeZone/],
  [{ hiddenGroups: 'x' }, /hiddenGroups/],
  [{ references: [{ y: 'mode' }] }, /references\[0\]\.y/],
])('bad settings are named: %j', (props, message) => {
  render(<Chart {...props} />);
  expect(screen.getByRole('alert').textContent).toMatch(message);
});
