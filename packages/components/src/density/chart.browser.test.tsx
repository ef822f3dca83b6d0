import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { LineDensity, storyboard } from 'aquanim';
import { toGif, toLottie, toPng, toSvg, toVideo } from 'aquanim/export';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

const data = [
  { name: 'low', 0: 20, 10: 20 },
  { name: 'high', 0: 80, 10: 80 },
  { name: 'rising', 0: 0, 10: 100 },
];
const base = { data, x: ['0', '10'], series: 'name', width: 600, height: 400, duration: 0 };

function mount(props) {
  const seen = { queries: props?.defaultQueries };
  render(
    <LineDensity
      {...base}
      onQueriesChange={(queries) => (seen.queries = queries)}
      onMatchesChange={(keys, { rows }) => Object.assign(seen, { keys, rows })}
      {...props}
    >
      {({ axes }) => void (seen.axes = axes)}
    </LineDensity>,
  );
  const picture = screen.getByRole('application');
  const send = (type, [x, y], dx = 0, dy = 0) => {
    const { left, top } = picture.getBoundingClientRect();
    fireEvent[type](picture, { clientX: left + seen.axes.x(x) + dx, clientY: top + seen.axes.y(y) + dy });
  };
  const drag = (from, to) => {
    send('pointerDown', from);
    send('pointerMove', [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
    send('pointerMove', to);
    send('pointerUp', to);
  };
  return { seen, picture, send, drag };
}

test('the pointer draws, moves, resizes and removes a timebox', () => {
  const { seen, picture, send, drag } = mount();
  expect(seen.keys).toEqual(['low', 'high', 'rising']);
  drag([8, 30], [6, 10]);
  expect([seen.queries, seen.keys, seen.rows]).toEqual([[{ x: [6, 8], y: [10, 30] }], ['low'], [data[0]]]);
  const cursorAt = (place) => (send('pointerMove', place), picture.style.cursor);
  expect(
    [
      [7, 20],
      [8, 30],
      [6, 20],
      [2, 50],
    ].map(cursorAt),
  ).toEqual(['move', 'nesw-resize', 'ew-resize', 'crosshair']);
  drag([7, 20], [7, 80]);
  expect([seen.queries, seen.keys]).toEqual([[{ x: [6, 8], y: [70, 90] }], ['high']]);
  drag([7, 70], [7, 50]);
  expect([seen.queries, seen.keys]).toEqual([[{ x: [6, 8], y: [50, 90] }], ['high', 'rising']]);
  for (const type of ['pointerDown', 'pointerUp']) send(type, [8, 90], 16, -14);
  expect([seen.queries, seen.keys.length]).toEqual([[], 3]);
});

test('a timebox may be open above, and its handle then starts from the top of the plot', () => {
  const { seen, drag } = mount({ defaultQueries: [{ x: [6, 8], y: [50, Infinity] }] });
  expect(seen.keys).toEqual(['high', 'rising']);
  drag([7, 70], [7, 80]);
  expect(seen.queries).toEqual([{ x: [6, 8], y: [60, Infinity] }]);
  drag([8, 100], [8, 90]);
  expect(seen.queries).toEqual([{ x: [6, 8], y: [60, 90] }]);
});

test('a slope query is drawn along the drag, keeps its slopes as it moves, and combines with a timebox', () => {
  const { seen, drag } = mount({ defaultQueries: [{ x: [9, 10], y: [70, 100] }] });
  fireEvent.click(screen.getByRole('button', { name: 'Slope' }));
  drag([1, 30], [4, 60]);
  const { slope } = seen.queries[1];
  expect([seen.queries[1].x, (slope[0] + slope[1]) / 2, seen.keys]).toEqual([
    [1, 4],
    expect.closeTo(10, 0),
    ['rising'],
  ]);
  drag([3, 50], [4, 40]);
  expect(seen.queries[1]).toEqual({ x: [2, 5], slope, at: 20 });
  drag([5, 20 + 3 * slope[0]], [5, 10]);
  expect(seen.keys).toEqual(['high', 'rising']);
  fireEvent.click(screen.getByRole('button', { name: 'Clear' }));
  expect(seen.queries).toEqual([]);
});

test('keys add, move, resize and remove queries, and say where they are', async () => {
  const { seen, picture } = mount({ defaultQueries: [{ x: [6, 8], y: [10, 30] }] });
  act(() => picture.focus());
  await userEvent.keyboard('q{ArrowRight}{ArrowUp}{Shift>}{ArrowUp}{/Shift}{PageDown}');
  expect(seen.queries).toEqual([{ x: [6.2, 8.2], y: [10, 34] }]);
  await waitFor(() =>
    expect(screen.getByRole('status').textContent).toMatch(/^Timebox 10 to 34, from 6.2 to 8.2. 1 match/),
  );
  await userEvent.keyboard('s');
  expect([seen.queries.length, seen.keys]).toEqual([2, ['low']]);
  await userEvent.keyboard('{Delete}q{Delete}b');
  expect(seen.keys).toEqual(['rising']);
});

test('hover finds the nearest matching line, and up and down reach every series', async () => {
  const onHover = vi.fn();
  const { picture, send } = mount({ onHover });
  send('pointerMove', [9, 23]);
  const [datum] = onHover.mock.lastCall;
  expect([datum, datum.rows, datum.text]).toEqual([{ series: 'low', x: 10, y: 20 }, [data[0]], '20']);
  act(() => picture.focus());
  const walk = [];
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowDown']) {
    await userEvent.keyboard(`{${key}}`);
    walk.push(onHover.mock.lastCall[0].series);
  }
  expect(walk).toEqual(['high', 'rising', 'rising', 'rising', 'rising']);
});

test('controlled queries stay as they are, and the change is only asked for', () => {
  const { seen, drag } = mount({ queries: [] });
  drag([8, 30], [6, 10]);
  expect([seen.queries.length, seen.keys.length]).toEqual([1, 3]);
});

test('every exporter takes it, and an entrance brings the density in', async () => {
  const entrance = storyboard({ version: 1, units: [{ select: 'data', effects: [{ type: 'wipe', duration: 200 }] }] });
  const chart = <LineDensity {...base} duration={200} representatives={0} densityColor="red" entrance={entrance} />;
  expect([0, 1].map((progress) => toSvg(chart, { progress }).includes('data:image/png'))).toEqual([false, true]);
  expect(toLottie(chart).assets.some(({ p }) => p?.startsWith('data:image/png'))).toBe(true);
  const bitmap = await createImageBitmap(await toPng(chart));
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  const column = context.getImageData(bitmap.width / 2, bitmap.height / 5, 1, bitmap.height * 0.7).data;
  expect(column.some((red, i) => i % 4 === 0 && red > column[i + 1] + 60)).toBe(true);
  expect((await toGif(chart, { fps: 10 })).type).toBe('image/gif');
  expect((await toVideo(chart, { fps: 10 })).size).toBeGreaterThan(1000);
});

test("a script's click on a line finds its series, though the name starts with a number", () => {
  const onClick = vi.fn();
  mount({ data: data.map((row) => ({ ...row, name: `2020 ${row.name}` })), renderer: 'svg', onClick });
  fireEvent.click(document.querySelector('[data-line="2020 high"]'));
  expect(onClick.mock.calls[0][0]).toMatchObject({ series: '2020 high', x: 0, y: 80 });
});

test('a finger moves a timebox up and down, and elsewhere leaves the page to scroll', () => {
  const { seen, picture } = mount({ defaultQueries: [{ x: [4, 6], y: [10, 30] }] });
  const { left, top } = picture.getBoundingClientRect();
  const swipe = (x) => {
    const at = (y) => ({ pointerType: 'touch', clientX: left + seen.axes.x(x), clientY: top + seen.axes.y(y) });
    fireEvent.pointerDown(picture, at(20));
    const scrolls = fireEvent(picture, new Event('touchstart', { cancelable: true }));
    fireEvent.pointerMove(picture, at(60));
    fireEvent.pointerUp(picture, at(60));
    return [scrolls, seen.queries.map(({ y }) => y)];
  };
  expect(swipe(1)).toEqual([true, [[10, 30]]]);
  expect(swipe(5)).toEqual([false, [[50, 70]]]);
});

test('a timebox that is drawn past the plot stops at its edge, and the key shows no more series than there are', () => {
  const { seen, drag } = mount({ renderer: 'svg' });
  drag([2, 40], [4, -60]);
  expect(seen.queries[0].y).toEqual([0, 40]);
  const key = [...document.querySelectorAll('text[font-size="10"]')].map((text) => +text.textContent);
  expect(Math.max(...key)).toBeLessThanOrEqual(seen.keys.length);
});
