import { wine } from '#datasets/wine';
import { fireEvent, render, screen, within } from '@testing-library/react';
import { MorphChart } from 'aquanim';
import { alongTrend, kdSampling } from 'aquanim/core';
import { manualClock, renderFrames } from 'aquanim/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const data = [
  { id: 'low', a: 1, b: 1, kind: 'x' },
  { id: 'far', a: 9, b: 5, kind: 'y' },
  { id: 'top', a: 5, b: 9, kind: 'x' },
];
const fields = ['a', 'b'].map((value) => ({ value, domain: [0, 10] }));
const Chart = (props) => <MorphChart data={data} fields={fields} color="kind" name="id" {...props} />;

const picture = () => screen.getByRole('application');
const markOf = (key) => document.querySelector(`[data-mark="${key}"]`);
const startOf = (path) => /M([\d.]+) ([\d.]+)/.exec(path.getAttribute('d')).slice(1).map(Number);
const opacityOf = (key) => Number(markOf(key).getAttribute('opacity') ?? 1);
const point = (type, [clientX, clientY]) =>
  fireEvent(picture(), new MouseEvent(type, { clientX, clientY, bubbles: true }));
const press = (key, shiftKey) => fireEvent.keyDown(picture(), { key, shiftKey });
function brush(from, to) {
  point('pointerdown', from);
  point('pointermove', to);
  point('pointerup', to);
}

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

test('a screen reader gets a summary and a table', () => {
  render(<Chart defaultSelection={[1]} formatValue={(value, field) => `${value}${field}`} />);
  expect(screen.getByRole('img').getAttribute('aria-label')).toBe(
    'Scatter plots of a, b for 3 rows in 2 classes. 1 selected.',
  );
  const rows = within(screen.getByRole('table')).getAllByRole('row');
  expect(rows.map((row) => [...row.children].map((cell) => cell.textContent).join(' '))).toEqual([
    'Row Class a b',
    'low x 1a 1b',
    'far (selected) y 9a 5b',
    'top x 5a 9b',
  ]);
});

test('a resting pointer keeps its row through a morph', () => {
  const onHover = vi.fn();
  const { rerender } = render(<Chart onHover={onHover} />);
  point('pointermove', startOf(markOf('far')));
  rerender(<Chart onHover={onHover} representation="bullseye" />);
  for (const time of [600, 2000]) {
    clock.advance(time);
    const twins = [...document.querySelectorAll('path')].filter(
      (path) => path.getAttribute('d') === markOf('far').getAttribute('d'),
    );
    expect(twins.length).toBeGreaterThan(1);
    expect(screen.getByRole('tooltip').textContent).toBe('farClassya9b5');
  }
  expect(onHover.mock.calls).toEqual([
    [{ row: data[1], index: 1, key: 'far', group: 'y', values: [9, 5] }, expect.any(Event)],
  ]);
});

test('a brush selects the dots in it, which stay picked out through a morph', () => {
  const onSelectionChange = vi.fn();
  const { rerender } = render(<Chart onSelectionChange={onSelectionChange} />);
  brush([200, 0], [640, 300]);
  expect(onSelectionChange.mock.calls.map((call) => call.slice(0, 1))).toEqual([[[1, 2]]]);
  expect(document.querySelector('[stroke-dasharray]')).toBeNull();
  rerender(<Chart representation="parallel" />);
  for (const time of [600, 2000]) {
    clock.advance(time);
    expect(opacityOf('top')).toBeGreaterThan(4 * opacityOf('low'));
  }
});

test('a brush selects a line that only crosses it, and a click beside the marks clears it', () => {
  const onSelectionChange = vi.fn();
  render(<Chart representation="parallel" onSelectionChange={onSelectionChange} />);
  const [, y] = startOf(markOf('low'));
  brush([300, y - 10], [320, y + 10]);
  brush([320, y - 60], [320, y - 60]);
  expect(onSelectionChange.mock.calls.map((call) => call.slice(0, 1))).toEqual([[[0]], [null]]);
});

test('arrows walk the rows across and upwards, Enter and Shift select, and Escape clears', () => {
  const [onHover, onSelectionChange] = [vi.fn(), vi.fn()];
  render(<Chart onHover={onHover} onSelectionChange={onSelectionChange} />);
  for (const key of ['Home', 'ArrowRight', 'ArrowDown']) press(key);
  expect(onHover.mock.calls.map(([{ key }]) => key)).toEqual(['low', 'top', 'far']);
  expect(screen.getByRole('status').textContent).toBe('far, Class y, a 9, b 5');
  press('Enter');
  press('ArrowDown', true);
  press('Enter');
  press('Escape');
  press('Escape');
  expect(onSelectionChange.mock.calls.map((call) => call.slice(0, 1))).toEqual([[[1]], [[0, 1]], [[1]], [null]]);
});

test('the keyboard reaches rows that lie on one another', () => {
  const onHover = vi.fn();
  render(<Chart data={[data[0], data[0], data[0]]} onHover={onHover} />);
  for (let i = 0; i < 3; i++) press('ArrowRight');
  expect(onHover.mock.calls.map(([{ index }]) => index)).toEqual([0, 1, 2]);
});

test('the legend selects a class, and a controlled selection waits for its owner', () => {
  const onSelectionChange = vi.fn();
  const { rerender } = render(<Chart selection={null} onSelectionChange={onSelectionChange} />);
  const entry = () => screen.getByRole('button', { name: 'x' });
  fireEvent.click(entry());
  expect(opacityOf('far')).toBe(opacityOf('low'));
  rerender(<Chart selection={[0, 2]} onSelectionChange={onSelectionChange} />);
  expect(entry().getAttribute('aria-pressed')).toBe('true');
  fireEvent.click(entry());
  expect(onSelectionChange.mock.calls.map((call) => call.slice(0, 1))).toEqual([[[0, 2]], [null]]);
});

test('a scheme is asked once, and its faint colours go to what is not selected', () => {
  const choose = vi.fn(() => ({ colors: ['red', 'blue'], faint: ['pink', 'azure'] }));
  const scheme = () => Object.assign((input) => choose(input), { key: 'one' });
  const strokes = () => data.map(({ id }) => markOf(id).getAttribute('stroke'));
  const { rerender } = render(<Chart colors={scheme()} />);
  expect(strokes()).toEqual(['red', 'blue', 'red']);
  rerender(<Chart colors={scheme()} selection={[0]} representation="parallel" />);
  clock.finish();
  expect(strokes()).toEqual(['red', 'azure', 'pink']);
  expect(choose.mock.calls.map(([{ names, marks }]) => [names, [...marks().plots[0].group]])).toEqual([
    [
      ['x', 'y'],
      [0, 1, 0],
    ],
  ]);
});

test('it says when it shows a sample, and when marks follow a trend', () => {
  const props = { data: wine, fields: ['alcohol', 'hue'], color: 'class', orient: alongTrend() };
  const { rerender } = render(<MorphChart {...props} sample={kdSampling({ size: 50 })} />);
  const { length } = document.querySelectorAll('[data-mark]');
  expect(length).toBeLessThanOrEqual(50);
  for (const note of [`Sample: ${length} of 178 rows`, 'Marks follow the Theil–Sen trend']) {
    expect(screen.getByText(note).tagName).toBe('text');
    expect(screen.getByRole('img').getAttribute('aria-label')).toContain(note);
  }
  rerender(<MorphChart {...props} sample={kdSampling()} />);
  expect(screen.queryByText(/Sample/)).toBeNull();
});

test('thousands of rows are drawn as a few marks, with none left out', () => {
  const rows = Array.from({ length: 3000 }, (_, i) => ({ a: i % 10, b: i / 300, kind: i % 3 }));
  const [svg] = renderFrames(<MorphChart data={rows} fields={fields} color="kind" />, { steps: 1 });
  const paths = svg.match(/<path[^>]*stroke-linecap[^>]*>/g);
  expect(paths.length).toBeLessThan(50);
  expect(paths.join('').match(/M/g)).toHaveLength(3000);
});

test('a bad selection shows as an error', () => {
  render(<Chart selection={['far']} />);
  expect(screen.getByRole('alert').textContent).toBe('selection must be a list of row indices, or null, got ["far"]');
});

test('frames', () => {
  const element = (
    <MorphChart
      data={data}
      fields={['a', 'b']}
      color="kind"
      representation="parallel"
      from={{ representation: 'scatter' }}
      width={240}
      height={180}
    />
  );
  expect(renderFrames(element, { steps: 2 }).join('\n')).toMatchSnapshot();
});

function seenTexts() {
  return [...picture().querySelectorAll('text')].map((text) => {
    let opacity = 1;
    for (let node = text; node !== picture(); node = node.parentNode) opacity *= node.getAttribute('opacity') ?? 1;
    return { text: text.textContent, opacity };
  });
}

test.each(['scatter', 'parallel', 'bullseye'])(
  'under a row a second, ticks that stay never fade in %s',
  (representation) => {
    const rows = (count) => Array.from({ length: count }, (_, i) => ({ a: i * 10, b: 1000 + i * 10 }));
    const chart = (count) => <MorphChart data={rows(count)} fields={['a', 'b']} representation={representation} />;
    const { rerender } = render(chart(9));
    const before = seenTexts().map(({ text }) => text);
    const frames = [];
    for (const count of [10, 11]) {
      rerender(chart(count));
      for (let i = 0; i < 20; i++) frames.push((clock.advance(50), seenTexts()));
    }
    clock.finish();
    expect(seenTexts().filter(({ opacity }) => opacity < 1)).toEqual([]);
    const staying = seenTexts().filter(({ text }) => before.includes(text));
    expect(staying.length).toBeGreaterThan(5);
    for (const frame of frames) expect(frame).toEqual(expect.arrayContaining(staying));
  },
);

test('a grid line slides with the row that lies on it, through an interruption too', () => {
  const chart = (high) => (
    <Chart fields={[{ value: 'a', domain: [0, high] }, 'b']} data={[{ id: 'on', a: 10, b: 1, kind: 'x' }]} />
  );
  const { rerender } = render(chart(20));
  for (const high of [24, 28]) {
    rerender(chart(high));
    for (let i = 0; i < 4; i++) {
      clock.advance(200);
      const label = [...picture().querySelectorAll('text')].find((text) => text.textContent === '10');
      expect(Math.abs(label.getAttribute('x') - startOf(markOf('on'))[0])).toBeLessThan(0.6);
    }
  }
});

test('shortened field names stay distinct', () => {
  const long = [...'ABCD'].map((letter) => ({ value: 'a', label: `Temperature at the northern depot ${letter}` }));
  render(<Chart fields={long} representation="parallel" width={320} />);
  const names = seenTexts().flatMap(({ text }) => (text.includes('…') ? text.at(-1) : []));
  expect(names).toEqual([...'ABCD']);
});
