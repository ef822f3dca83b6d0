import { fireEvent, render, screen } from '@testing-library/react';
import { AnimatedBarRace, ConfusionMosaic } from 'aquanim';
import { expect, test, vi } from 'vitest';

const data = ['ant ant', 'ant bee', 'ant bee', 'bee bee', 'cow cow'].map((pair) => {
  const [is, guess] = pair.split(' ');
  return { is, guess };
});
const Mosaic = (props) => (
  <ConfusionMosaic data={data} actual="is" predicted="guess" width={500} height={400} progress={1} {...props} />
);
const cell = (key) => document.querySelector(`[data-liquid="${key}"]`);
const texts = () => [...document.querySelectorAll('text')].map((text) => text.textContent);
const press = (...keys) => keys.forEach((key) => fireEvent.keyDown(screen.getAllByRole('application')[0], { key }));
function extent() {
  const points = [...document.querySelectorAll('[data-liquid]')].flatMap((path) =>
    path
      .getAttribute('d')
      .match(/[\d.]+/g)
      .slice(0, 4)
      .map(Number),
  );
  const [xs, ys] = [0, 1].map((side) => points.filter((_, i) => i % 2 === side));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

test.each([undefined, ({ names }) => ({ colors: names.map((_, i) => `rgb(${i} 0 0)`) })])(
  'a class keeps its colour under a filter',
  (colors) => {
    const { rerender } = render(<Mosaic colors={colors} />);
    const before = ['bee→bee', 'cow→cow'].map((key) => cell(key).getAttribute('fill'));
    rerender(<Mosaic colors={colors} data={data.slice(3)} />);
    expect(['bee→bee', 'cow→cow'].map((key) => cell(key).getAttribute('fill'))).toEqual(before);
    expect(before[0]).not.toBe(before[1]);
  },
);

test('the legend hides a class with its row and column, and stays when all are hidden', () => {
  const plain = render(<Mosaic />);
  const [cow, entry] = [cell('cow→cow').getAttribute('fill'), (name) => screen.queryByRole('button', { name })];
  expect(entry('bee')).toBe(null);
  plain.unmount();
  const onChange = vi.fn();
  render(<Mosaic defaultHiddenGroups={['bee']} onHiddenGroupsChange={onChange} showMetrics />);
  const cells = () => [...document.querySelectorAll('[data-liquid]')].map(({ dataset }) => dataset.liquid);
  expect([cells(), cell('cow→cow').getAttribute('fill')]).toEqual([['ant→ant', 'cow→cow'], cow]);
  expect(texts()).toContain('Accuracy 100.0%');
  expect(texts().join()).not.toContain('skipped');
  for (const name of ['ant', 'cow']) fireEvent.click(entry(name));
  expect([cells(), onChange.mock.lastCall[0]]).toEqual([[], ['bee', 'ant', 'cow']]);
  fireEvent.click(entry('bee'));
  expect(cells()).toEqual(['bee→bee']);
});

test('merged classes are hidden by the name of their group', () => {
  render(<Mosaic groups={{ insects: ['ant', 'bee'] }} hiddenGroups={['insects']} />);
  expect([cell('insects→insects'), cell('cow→cow').tagName]).toEqual([null, 'path']);
  expect(screen.getByRole('button', { name: 'insects', pressed: false })).toBeTruthy();
});

test('a datum has its rows and its text, and can choose its colour', () => {
  const onHover = vi.fn();
  const colors = ({ rows }) => (rows.length > 1 ? 'gold' : undefined);
  render(<Mosaic onHover={onHover} formatValue={(count) => `${count} photos`} colors={colors} />);
  press('Home', 'ArrowRight');
  const [{ rows, text }] = onHover.mock.lastCall;
  expect([rows, text]).toEqual([data.slice(1, 3), '2 photos']);
  expect(['ant→bee', 'ant→ant'].map((key) => cell(key).getAttribute('fill') === 'gold')).toEqual([true, false]);
});

test('a margin sets the edges, and a sparkline has the tiles alone', () => {
  const { rerender } = render(<Mosaic margin={{ left: 100, top: 60, right: 20, bottom: 50 }} />);
  expect(extent()).toEqual([100, 60, 480, 350]);
  rerender(<Mosaic height={50} />);
  expect([texts(), screen.queryAllByRole('button')]).toEqual([[], []]);
  expect(extent()[3] - extent()[1]).toBeGreaterThan(45);
});

test('axes take titles and ticks, and can be hidden, but not cut short', () => {
  const { rerender } = render(<Mosaic xAxis={{ label: 'Guess', ticks: [0.25] }} yAxis={{ label: 'Truth' }} />);
  expect(texts()).toEqual(expect.arrayContaining(['Guess', 'Truth', '25%']));
  rerender(<Mosaic view="heatmap" legend={false} xAxis={false} yAxis={false} />);
  expect(texts().filter((text) => /\D/.test(text))).toEqual([]);
  rerender(<Mosaic xAxis={{ scale: 'log' }} onError={() => {}} />);
  expect(screen.getByRole('alert').textContent).toMatch(/xAxis must be without a domain or a scale/);
});

test('a class is called by its display name everywhere', () => {
  const { container } = render(<Mosaic groupNames={{ bee: 'Wasp' }} />);
  press('Home', 'ArrowRight');
  expect(container.textContent + screen.getByRole('img').getAttribute('aria-label')).not.toContain('bee');
  expect(screen.getByRole('status').textContent).toContain('predicted Wasp');
});

test('hover is shared by cell with a mosaic, and by class with other charts', () => {
  const race = { data: [{ year: 1, ant: 1, emu: 2 }], time: 'year', syncId: 's', tooltip: ({ name }) => `bar ${name}` };
  render(
    <>
      <Mosaic syncId="s" />
      <Mosaic syncId="s" view="heatmap" tooltip={({ actual, predicted }) => `${actual} as ${predicted}`} />
      <AnimatedBarRace {...race} />
    </>,
  );
  press('Home');
  expect([screen.getByText('ant as ant'), screen.getByText('bar ant')]).toHaveLength(2);
  press('ArrowRight');
  expect(screen.getByText('ant as bee')).toBeTruthy();
  fireEvent.keyDown(screen.getAllByRole('application')[2], { key: 'Home' });
  expect([screen.queryByText(/^ant as/), screen.queryByRole('alert')]).toEqual([null, null]);
});
