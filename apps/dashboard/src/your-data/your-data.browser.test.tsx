import { act, cleanup, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import { AnimatedBarRace, AnimatedStackedBars, storyboard } from 'aquanim';
import { toPng } from 'aquanim/export';
import axe from 'axe-core';
import { ALL_FORMATS, BlobSource, CanvasSink, Input } from 'mediabunny';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import workbookUrl from '../../../../packages/data/src/file/workbook.fixture.xlsx?url';
import { button, click, picker, pointIn, ROWS, saved as storyboardSaved, trace } from '../editor/author.fixture';
import { YourDataPage } from './your-data-page';
import '../ui/page.css';
import '../ui/controls.css';

// As Excel saves it in Germany: Windows-1252, semicolons, decimal commas, a title, totals and a source.
const MESSY = [
  'Exporte;;;',
  ';;;',
  'Land;30.06.2021;30.06.2022;30.06.2023;',
  'Österreich;1.200,5;1.300;900;',
  'Türkei;800;1.450,25;2.100;',
  'Dänemark;300;-;1.000;',
  'Gesamt;2.300,5;2.750,25;4.000;',
  'Quelle: Beispiel;;;',
].join('\r\n');
const messyFile = () => new File([Uint8Array.from(MESSY, (char) => char.charCodeAt(0))], 'Exporte 2023.csv');
const CLEAN = [
  { time: '2021-06-30', Österreich: 1200.5, Türkei: 800, Dänemark: 300 },
  { time: '2022-06-30', Österreich: 1300, Türkei: 1450.25 },
  { time: '2023-06-30', Österreich: 900, Türkei: 2100, Dänemark: 1000 },
];

const SLOW = { timeout: 45_000 };
const card = (name) => within(screen.getByRole('region', { name }));
const code = () => screen.getByRole('region', { name: 'JSX' }).textContent;
const bars = () => [...document.querySelectorAll('[data-bar]')].map((bar) => bar.dataset.bar).sort();
const shown = (name) => screen.findByText(new RegExp(`^${name}: `), {}, SLOW);

function choose(label, word) {
  const select = screen.getByRole('combobox', { name: label });
  fireEvent.change(select, { target: { value: within(select).getByText(word).value } });
}

function send(type, fill) {
  const data = new DataTransfer();
  fill(data);
  const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
  act(
    () =>
      void document.body.dispatchEvent(type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init)),
  );
}
const drop = (file) => send('drop', (data) => data.items.add(file));
const paste = (text) => send('paste', (data) => data.setData('text/plain', text));

function pixelsOf(image) {
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data;
}

/** The share of colour channels that differ by more than compression explains. */
const difference = (a, b) => a.filter((channel, i) => Math.abs(channel - b[i]) > 64).length / a.length;

let saved;
const keepDownload = (event) => {
  if (!event.target.download) return;
  event.preventDefault();
  saved = { name: event.target.download, url: event.target.href };
};

async function savedFrames() {
  const input = new Input({ source: new BlobSource(await (await fetch(saved.url)).blob()), formats: ALL_FORMATS });
  const frames = [];
  for await (const { canvas } of new CanvasSink(await input.getPrimaryVideoTrack()).canvases())
    frames.push(pixelsOf(canvas));
  return frames;
}

async function download(format) {
  saved = undefined;
  fireEvent.click(screen.getByRole('radio', { name: format }));
  fireEvent.click(button(`Download ${format}`));
  await waitFor(() => expect(saved).toBeDefined(), SLOW);
  return fetch(saved.url);
}

function reload() {
  cleanup();
  render(<YourDataPage />);
}

beforeEach(async () => {
  saved = undefined;
  localStorage.clear();
  indexedDB.deleteDatabase('aquanim');
  // Playback would otherwise change the page between assertions.
  vi.stubGlobal('matchMedia', (query) => ({
    matches: query.includes('reduce'),
    addEventListener() {},
    removeEventListener() {},
  }));
  addEventListener('click', keepDownload);
  render(<YourDataPage />);
  await shown('population.csv');
});

afterEach(() => {
  removeEventListener('click', keepDownload);
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('a messy file becomes a video of the clean data, and is sent nowhere', async () => {
  const sends = [
    vi.spyOn(window, 'fetch'),
    vi.spyOn(XMLHttpRequest.prototype, 'send'),
    vi.spyOn(navigator, 'sendBeacon'),
  ];
  drop(messyFile());
  await shown('Exporte 2023.csv');
  const notices = card('How it was read')
    .getAllByRole('listitem')
    .map((item) => item.textContent);
  expect(notices).toEqual(
    [/windows-1252.*"Österreich"/, /Row 3 names the columns/, /ends at row 6.*Gesamt/].map((text) =>
      expect.stringMatching(text),
    ),
  );
  expect(bars()).toEqual(['Dänemark', 'Türkei', 'Österreich']);

  fireEvent.change(screen.getByRole('slider', { name: /Seconds/ }), { target: { value: 2 } });
  fireEvent.click(screen.getByRole('radio', { name: 'WebM' }));
  choose('Size', '640 × 640');
  choose('Frames a second', '12');
  fireEvent.click(screen.getByRole('button', { name: 'Download WebM' }));
  await waitFor(() => expect(saved?.name).toBe('Exporte 2023.webm'), SLOW);
  for (const spy of sends) expect(spy).not.toHaveBeenCalled();

  const frames = await savedFrames();
  // Two seconds and their closing frame, then a second at rest.
  expect(frames).toHaveLength(2 * 12 + 1 + 12);
  const race = <AnimatedBarRace data={CLEAN} time="time" title="Exporte" top={3} duration={2000} />;
  const look = { width: 640, height: 640, padding: 24, themeFrom: document.querySelector('.download') };
  for (const frame of [0, 9, 24]) {
    const expected = pixelsOf(await createImageBitmap(await toPng(race, { ...look, progress: frame / 24 })));
    expect(difference(frames[frame], expected), `frame ${frame}`).toBeLessThan(0.002);
  }
  expect(difference(frames[0], frames[24])).toBeGreaterThan(0.02);
}, 120_000);

test('a dropped file is animated by year and then by source in four clicks, outlasts a reload, and leaves as a film', async () => {
  drop(new File([['year,source,twh', ...ROWS.map(Object.values)].join('\n')], 'power.csv'));
  await shown('power.csv');
  fireEvent.click(screen.getByRole('radio', { name: 'Bars' }));
  await click(button('Animate'));
  await trace(pointIn(await picker(), 0.2, 0.85));
  await click(button('Add keyframe'));
  await click(button(/^By year, then source/));
  expect(screen.queryByRole('group', { name: 'Ways to go on' })).toBeNull();
  const json = storyboardSaved();
  expect(json.units[1].groupBy).toEqual(['category', 'series'].map((field) => ({ field, start: 'after previous' })));

  reload();
  await picker();
  expect(storyboardSaved()).toEqual(json);
  expect(code()).toMatch(/field: 'category'.*field: 'series'.*entrance=\{entrance\}/s);

  choose('Size', '640 × 640');
  choose('Frames a second', '12');
  await download('WebM');
  const frames = await savedFrames();
  // The axes take 0.3 s and each of six segments 0.4 s. Then come the closing frame and a second at rest.
  const last = Math.round(2.7 * 12);
  expect(frames).toHaveLength(last + 1 + 12);
  const chart = (
    <AnimatedStackedBars data={ROWS} category="year" series="source" value="twh" entrance={storyboard(json)} />
  );
  const look = { width: 640, height: 640, padding: 24, themeFrom: document.querySelector('.download') };
  for (const frame of [10, 20, last]) {
    const expected = pixelsOf(await createImageBitmap(await toPng(chart, { ...look, progress: frame / last })));
    expect(difference(frames[frame], expected), `frame ${frame}`).toBeLessThan(0.002);
    expect(difference(frames[frame - 10], expected)).toBeGreaterThan(0.02);
  }
  expect(await (await download('Lottie')).json()).toMatchObject({ fr: 12, w: 640 });
  expect(await (await download('GIF')).text()).toMatch(/^GIF89a/);
}, 120_000);

test('a storyboard that is dropped or pasted anywhere opens in the editor, and not as data', async () => {
  fireEvent.click(button('Animate'));
  await picker();
  const [first, second] = ['data', 'axis'].map((select) => ({ version: 1, units: [{ select }] }));
  drop(new File([JSON.stringify(first)], 'a.json'));
  await waitFor(() => expect(storyboardSaved()).toEqual(first));
  paste(JSON.stringify(second));
  await waitFor(() => expect(storyboardSaved()).toEqual(second));
  expect(code()).toContain('/population.csv');
});

test('a draft of a later version is left as it is, and new work is kept beside it', async () => {
  const title = () => screen.getByRole('textbox', { name: 'Title' });
  fireEvent.change(title(), { target: { value: 'People' } });
  const [[key, draft]] = Object.entries(localStorage);
  expect(JSON.parse(draft)).toMatchObject({ version: 1, title: 'People' });
  const later = draft.replace('"version":1', '"version":2');
  localStorage.setItem(key, later);
  reload();
  await screen.findByText(/An earlier draft for this file could not be read/, {}, SLOW);
  fireEvent.change(title(), { target: { value: 'Nations' } });
  reload();
  await shown('population.csv');
  expect([title().value, localStorage.getItem(key)]).toEqual(['Nations', later]);
});

test('a guess is overridden from the page, and the JSX follows', async () => {
  paste('day\tteam\tpoints\tgoals\n01/02/2024\tA\t3\t1\n01/02/2024\tB\t0\t2\n03/04/2024\tA\t4\t2\n03/04/2024\tB\t1\t5');
  await shown('pasted.txt');
  card('How it was read').getByText(/"01\/02\/2024" is ambiguous/);
  choose('Dates of day', 'Day first');
  await card('How it was read').findAllByText('2024-02-01');
  expect(card('How it was read').queryByText(/ambiguous/)).toBeNull();
  choose('Value', 'goals');
  fireEvent.change(screen.getByRole('textbox', { name: 'Title' }), { target: { value: 'A & "B"' } });
  expect(code()).toContain("loadTable(await file.blob(), { dateOrder: { day: 'day-first' } })");
  expect(code()).toContain("raceRows(table, { value: 'goals' })");
  expect(code()).toContain(`title={'A & "B"'}`);

  const writeText = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  fireEvent.click(screen.getByRole('button', { name: 'Copy JSX' }));
  await screen.findByText('Copied');
  expect(writeText).toHaveBeenCalledWith(code());
});

test('a workbook is chosen, and then another of its sheets', async () => {
  const file = new File([await (await fetch(workbookUrl)).blob()], 'iowa.xlsx');
  fireEvent.change(screen.getByLabelText(/Drop a file/), { target: { files: [file] } });
  await shown('iowa.xlsx');
  choose('Sheet', 'Wide');
  await screen.findByText(/2 rows and 3 columns/, {}, SLOW);
  expect(bars()).toEqual(['Fossil Fuels', 'Nuclear Energy']);
  expect(code()).toContain("{ sheet: 'Wide' }");
});

test('a file that cannot be read says why, and offers the way out', async () => {
  paste('name,n\n"A",1\n"B,2');
  expect((await screen.findByRole('alert')).textContent).toContain('Row 3 has a quote');
  fireEvent.click(screen.getByRole('button', { name: 'Read quotes as text' }));
  await screen.findByText(/2 rows and 2 columns/);
});

test('a download is cancelled', async () => {
  fireEvent.click(screen.getByRole('button', { name: 'Download MP4' }));
  fireEvent.click(screen.getByRole('button', { name: 'Cancel' }));
  await screen.findByText('Download MP4', {}, SLOW);
  expect(saved).toBeUndefined();
});

test.each([
  ['Penguins', 'penguins.csv', 'AnimatedHistogram'],
  ['Digit classifier', 'digits.tsv', 'ConfusionMosaic'],
  ['Iowa electricity', 'electricity.json', 'AnimatedStackedBars'],
])('the sample %s opens as the chart that suits it', async (label, name, component) => {
  fireEvent.click(screen.getByText(label));
  await shown(name);
  expect(code()).toContain(`<${component}`);
  expect(document.querySelector('.picture [data-liquid]')).not.toBeNull();
});

test('the page passes axe', async () => {
  const { violations } = await axe.run(document.querySelector('.your-data'));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});
