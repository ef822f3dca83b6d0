import { CHARTS } from '#test/charts/charts.fixture';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { AnimatedStackedBars } from 'aquanim';
import { checkStoryboard } from 'aquanim/core';
import { toSvg } from 'aquanim/export';
import axe from 'axe-core';
import fc from 'fast-check';
import { useState } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import '../ui/page.css';
import '../ui/controls.css';
import { button, click, drag, picker, pointIn, ROWS, saved, slider, trace } from './author.fixture';
import { Editor } from './editor';
import { storyboards } from './storyboards.fixture';

const BARS = <AnimatedStackedBars data={ROWS} category="year" series="source" value="twh" />;
const BY_YEAR = [
  { select: 'axis', effects: [{ type: 'fade', duration: 1000 }] },
  {
    select: 'data',
    start: 'after previous',
    groupBy: [{ field: 'category', delay: 500 }],
    effects: [{ type: 'fill', duration: 1000 }],
  },
];

let film;
function Bench({ chart, units }) {
  const [value, setValue] = useState({ version: 1, units });
  return (
    <Editor chart={chart} fileName="rows.csv" value={value} onChange={setValue}>
      {(element) => void (film = element)}
    </Editor>
  );
}
function open(units = [], chart = BARS) {
  render(<Bench chart={chart} units={units} />);
  return picker();
}
const bars = () => [...document.querySelectorAll('.canvas [data-liquid]')];
const data = () => saved().units.find(({ select }) => select === 'data');
const keys = (element, text) => (element.focus(), userEvent.keyboard(text));
const load = (text) =>
  fireEvent.change(screen.getByLabelText('Open a storyboard'), { target: { files: [new File([text], 'a.json')] } });

beforeEach(() => {
  vi.stubGlobal('matchMedia', (query) => ({
    matches: query.includes('reduce'),
    addEventListener() {},
    removeEventListener() {},
  }));
  scrollTo(0, 0);
});
afterEach(() => vi.unstubAllGlobals());

test('a loop picks marks, and the rest of their keyframe is offered', async () => {
  const layer = await open();
  await trace(
    ...[
      [0.02, 0.72],
      [0.66, 0.72],
      [0.66, 0.99],
      [0.02, 0.99],
    ].map((point) => pointIn(layer, ...point)),
  );
  screen.getByText('Coal, 2 marks');
  await click(button('Coal 1 more mark'));
  await click(button('Add keyframe'));
  expect(data().groupBy).toEqual([{ field: 'series', start: 'after previous' }]);
});

test('the largest of some marks is offered the others by size', async () => {
  const rows = [3, 9, 1, 5].map((size, i) => ({ name: 'ABCD'[i], size }));
  await keys(
    await open([], <AnimatedStackedBars data={rows} category="name" value="size" />),
    '{Home}{ArrowRight} {Enter}',
  );
  await click(button(/^Greatest size first/));
  expect([...document.querySelectorAll('.keyframe')].map(({ textContent }) => textContent).join('')).toBe('BDAC');
});

test('dragging sets a duration, a delay, "with" or "after", and the order', async () => {
  await open(BY_YEAR);
  const lane = () => document.querySelector('.lane').getBoundingClientRect();
  const second = document.querySelector('.bar').getBoundingClientRect().width;
  const by = (element, seconds) =>
    drag(element, [pointIn(element)[0] + seconds * second, pointIn(element)[1]], '[data-shown]');
  await by(slider('Duration of fill'), -0.2);
  expect(data().effects).toEqual([{ type: 'fill', duration: 800 }]);
  await by(slider('Delay of Data'), 0.3);
  expect(data()).toMatchObject({ start: 'after previous', offset: 300 });
  await by(screen.getByText('1.8 s', { selector: '.body span' }), -1.28);
  expect([data().start, data().offset]).toEqual(['with previous', undefined]);

  await drag(button(/^2022/), pointIn(button(/^2020/)));
  expect(data().groupBy).toEqual([{ field: 'category', delay: 500, sort: ['2022', '2020', '2021'] }]);
  await drag(button(/^2020/), [lane().right - 50, pointIn(button(/^2020/), 0, 0)[1] - 25]);
  expect(data().groupBy[0].start).toBe('after previous');
  await drag(button(/^Data ./), pointIn(button(/^Axes ./)));
  expect(saved().units.map(({ select }) => select)).toEqual(['data', 'axis']);
});

test('the keys do the same, and each change is undone and redone', async () => {
  await open(BY_YEAR);
  await keys(slider('Duration of fill'), '{PageUp}{ArrowLeft}');
  await keys(slider('Delay of Data'), 'w{Shift>}{ArrowRight}{/Shift}');
  await keys(button(/^2020/), '{ArrowRight}{Shift>}{ArrowRight}{/Shift}a');
  expect(document.activeElement).toBe(button(/^2021/));
  await keys(screen.getByRole('radio', { name: 'Fill' }), '{ArrowRight}');
  await keys(screen.getByRole('combobox', { name: 'Duration follows' }), '{ArrowDown}');
  await keys(button(/^Data ./), '{Shift>}{ArrowUp}{/Shift}');
  await keys(button(/^Axes ./), '{Delete}');
  // The values run from 20 to 55, and 1490 × 20 ÷ 55 is 542.
  const made = {
    select: 'data',
    start: 'with previous',
    offset: 100,
    groupBy: [{ field: 'category', start: 'after previous', sort: ['2020', '2022', '2021'] }],
    effects: [{ type: 'grow', duration: { field: 'value', min: 542, max: 1490 } }],
  };
  expect(saved().units).toEqual([made]);
  await userEvent.keyboard('{Control>}{z>10/}{/Control}');
  expect(saved().units).toEqual(BY_YEAR);
  await userEvent.keyboard('{Control>}{y>10/}{/Control}');
  expect(saved().units).toEqual([made]);
});

test('the chart scrubs and plays, and the editor passes axe', async () => {
  await open(BY_YEAR);
  expect((await axe.run(document.querySelector('.editor'))).violations.map(({ id }) => id)).toEqual([]);
  for (const [value, count] of [
    [0.2, 0],
    [0.49, 2],
    [0.66, 4],
    [0.99, 6],
  ]) {
    fireEvent.change(slider('Time'), { target: { value } });
    await waitFor(() => expect(bars()).toHaveLength(count));
  }
  await click(button('Play'));
  await waitFor(() => expect(slider('Time').value).toBe('1'));
});

test.each(CHARTS)('$name is animated by keys, and the questions come to an end', async ({ Chart }) => {
  await keys(await open([], <Chart />), '{Home} {Enter}');
  for (let answers = 0; document.querySelector('.way'); answers++) {
    expect(answers).toBeLessThan(3);
    await keys([...document.querySelectorAll('.way')].at(-1), '{Enter}');
  }
  expect(data()).toBeDefined();
  expect(document.querySelector('.editor :is([role=alert], .fault)')).toBeNull();
  const frames = [0, 0.05, 0.5, 1].map((progress) => toSvg(film, { progress }));
  expect(new Set(frames).size).toBe(4);
});

test('any version 1 storyboard opens, is saved as it came, and keeps the rest through an edit', async () => {
  await open();
  for (const json of fc.sample(storyboards, 25).map(checkStoryboard)) {
    load(JSON.stringify(json));
    await waitFor(() => expect(saved()).toEqual(json));
    expect(document.querySelectorAll('.track')).toHaveLength(json.units.length);
    expect(document.querySelector('[role=alert]')?.textContent).toBeUndefined();
    for (const part of ['Effect', 'Order', 'Track'])
      fireEvent.click(screen.getByLabelText(part, { selector: 'input' }));
    fireEvent.click(screen.getByLabelText('The chart may lack these marks'));
    const last = json.units.at(-1);
    expect(saved().units).toEqual([...json.units.slice(0, -1), { ...last, optional: !last.optional || undefined }]);
  }
});

test('a file or a text that is not a storyboard says why, and changes nothing', async () => {
  await open(BY_YEAR);
  load('{ "version": 2, "units": [] }');
  expect((await screen.findByRole('alert')).textContent).toMatch(
    /a\.json is not a storyboard: storyboard\.version must be/,
  );
  const text = screen.getByLabelText('Storyboard JSON');
  fireEvent.change(text, { target: { value: text.value.replace('"fill"', '"flil"') } });
  screen.getByText(/storyboard\.units\[1\]\.effects\[0\]\.type must be/);
  expect(saved().units).toEqual(BY_YEAR);
});
