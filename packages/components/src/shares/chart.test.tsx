import { population } from '#datasets/population';
import { fireEvent, render, renderHook, screen, within } from '@testing-library/react';
import { AnimatedShares } from 'aquanim';
import { toLottie, toSvg } from 'aquanim/export';
import { useShares } from 'aquanim/hooks';
import { manualClock } from 'aquanim/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const data = [
  ['Fruit', 'Red', 'Apple', 30],
  ['Fruit', 'Red', 'Apple', 10],
  ['Fruit', 'Red', 'Cherry', 20],
  ['Fruit', 'Green', 'Lime', 15],
  ['Veg', 'Green', 'Leek', 15],
  ['Veg', 'Green', 'Pea', 6],
  ['Veg', 'Green', 'Kale', 4],
  ['Veg', 'Red', 'Beet', 0],
  ['Veg', 'Red', 'Chard', 'n/a'],
].map(([kind, colour, name, value]) => ({ kind, colour, name, value }));
const Food = (props) => <AnimatedShares data={data} name="name" value="value" duration={0} {...props} />;
const inYear = (year) => population.filter((row) => row.year === year);
const WORLD = { name: 'country', value: 'population', group: 'region' };

/** The shoelace formula, on a path of M, L, H and V. */
function areaOf(path) {
  let [x, y, sum, first] = [0, 0, 0];
  for (const [, command, a, b] of path.getAttribute('d').matchAll(/([MLHVZ])([-\d.]*) ?([-\d.]*)/g)) {
    const next = { M: [+a, +b], L: [+a, +b], H: [+a, y], V: [x, +a], Z: first }[command];
    if (command === 'M') first = next;
    else sum += x * next[1] - y * next[0];
    [x, y] = next;
  }
  return Math.abs(sum) / 2;
}
/** Each item's percentage of what is drawn. */
function drawn() {
  const areas = [...document.querySelectorAll('[data-liquid]')].map((path) => [path.dataset.liquid, areaOf(path)]);
  const total = areas.reduce((sum, [, area]) => sum + area, 0);
  return Object.fromEntries(areas.map(([key, area]) => [key, Math.round((100 * area) / total)]));
}
const ALL = { Apple: 40, Cherry: 20, Lime: 15, Leek: 15, Pea: 6, Kale: 4 };
const press = (...keys) => keys.forEach((key) => fireEvent.keyDown(screen.getByRole('application'), { key }));
const texts = () => [...screen.getByRole('img').querySelectorAll('text')].map((text) => text.textContent);

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test.each(['treemap', 'pie', 'donut', 'stack', 'bars'])(
  'on the way to a %s and in it, drawn areas are shares',
  (layout) => {
    const { rerender } = render(<Food />);
    for (const progress of [0.2, 0.7, 1]) {
      rerender(
        <Food group="kind" layout={layout} from={{ layout: 'treemap' }} progress={progress} duration={undefined} />,
      );
      expect(drawn()).toEqual(ALL);
    }
    expect(texts().join()).toMatch(/1 .*skipped/);
  },
);

test('keys open groups a level at a time, and the breadcrumb and Backspace go back', () => {
  const onPathChange = vi.fn();
  render(<Food group={['kind', 'colour']} onPathChange={onPathChange} />);
  expect(texts()).toEqual(expect.arrayContaining(['Fruit', 'Red', 'Veg']));
  press('Home', 'Enter');
  expect(drawn()).toEqual({ Apple: 53, Cherry: 27, Lime: 20 });
  press('Enter');
  expect(drawn()).toEqual({ Apple: 67, Cherry: 33 });
  press('Enter', 'Backspace');
  fireEvent.click(screen.getByRole('button', { name: 'All' }));
  expect(drawn()).toEqual(ALL);
  expect(onPathChange.mock.calls.flat()).toEqual([['Fruit'], ['Fruit', 'Red'], ['Fruit'], []]);
});

test('a controlled path stays, as far as it exists', () => {
  render(<Food group={['kind', 'colour']} path={['Veg', 'Blue']} />);
  press('Backspace');
  expect(drawn()).toEqual({ Leek: 60, Pea: 24, Kale: 16 });
});

test('small items fold into "Other", which holds their rows and lets them out', () => {
  const onClick = vi.fn();
  render(<Food top={4} onClick={onClick} />);
  expect(drawn()).toEqual({ Apple: 40, Cherry: 20, Lime: 15, Leek: 15, Other: 10 });
  press('End', 'Enter');
  expect(onClick.mock.calls[0][0].rows).toEqual(data.slice(5, 7));
  expect(drawn()).toEqual({ Pea: 60, Kale: 40 });
});

test('the legend hides and shows items, even the last', () => {
  render(<Food group="kind" layout="pie" />);
  const toggle = (name) => fireEvent.click(screen.getByRole('button', { name }));
  toggle('Fruit');
  expect(drawn()).toEqual({ Leek: 60, Pea: 24, Kale: 16 });
  toggle('Veg');
  expect(drawn()).toEqual({});
  ['Veg', 'Fruit'].forEach(toggle);
  expect(drawn()).toEqual(ALL);
});

test('a donut shows its total, or the share that the reader is on', () => {
  render(<Food layout="donut" formatValue={(value) => `${value} kg`} />);
  expect(texts()).toEqual(expect.arrayContaining(['100 kg', 'Total']));
  press('Home');
  expect(texts()).toContain('40%');
  expect(texts()).not.toContain('Total');
  expect(within(screen.getByRole('table')).getAllByRole('row')[1].textContent).toBe('Apple40 kg40%');
});

test.each([[1], [95, 5], [999, 1]])(
  'a pie that is all or nearly all one item has its label inside: %i',
  (...values) => {
    render(<Food layout="pie" legend={false} data={values.map((value, i) => ({ name: `Item ${i}`, value }))} />);
    expect(texts().slice(0, 2)).toEqual(['Item 0', `${values[0]}`]);
  },
);

test('an item that drains out of sight keeps its own value in its label', () => {
  render(<Food group="kind" path={['Veg']} from={{ path: [] }} progress={0.5} duration={undefined} />);
  expect(texts()[texts().indexOf('Apple') + 1]).toBe('40');
});

test('played over the 11 dates, no tile pours or goes far', () => {
  const { result, rerender } = renderHook((year) => useShares({ data: inYear(year), ...WORLD }), {
    initialProps: 1955,
  });
  for (let year = 1960; year <= 2005; year += 5) {
    const before = result.current.frame.cells;
    rerender(year);
    clock.advance(300);
    expect(result.current.frame.cells.flatMap(({ paths }) => paths)).toHaveLength(62);
    clock.advance(800);
    const moves = result.current.frame.cells.map(({ x, y }, i) => Math.hypot(x - before[i].x, y - before[i].y));
    expect(Math.max(...moves)).toBeGreaterThan(0);
    expect(Math.max(...moves)).toBeLessThan(0.03);
  }
});

test('it exports to SVG and to Lottie', () => {
  const chart = <AnimatedShares data={data} name="name" value="value" layout="donut" from={{ layout: 'treemap' }} />;
  expect(toSvg(chart, { progress: 0.8 }).match(/data-liquid=/g)).toHaveLength(6);
  const { op, fr } = toLottie(chart, { fps: 10 });
  expect(op / fr).toBeCloseTo(2.4, 0);
});
