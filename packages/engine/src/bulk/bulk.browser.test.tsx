import { moveMarks } from '@aquanim/core/marks';
import { expect, test, vi } from 'vitest';
import { drawMarks } from '../paint/canvas-marks';
import { BulkPainter } from './bulk-painter';
import { bulkMark } from './bulk-mark';

const [WIDTH, HEIGHT] = [240, 160];
const COLORS = ['#267ed2', 'color-mix(in srgb,#ed9f2e,#000 20%)', 'rgba(21,165,137,0.6)'];

/** Marks of `corners` points each, some of them over the picture's edges. */
function batchOf({ count = 150, corners, reach = 60, size, opacity = 0.7, isOpen, seed = 1 }) {
  seed *= 7919;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const marks = Array.from({ length: count }, (_, i) => {
    const [x, y] = [random() * (WIDTH + 20) - 10, random() * (HEIGHT + 20) - 10];
    const length = Array.isArray(corners) ? corners[i % corners.length] : corners;
    return Array.from({ length }, () => [x + (random() - 0.5) * reach, y + (random() - 0.5) * reach]).flat();
  });
  let end = 0;
  return {
    points: Float32Array.from(marks.flat()),
    starts: Uint32Array.from([0, ...marks.map(({ length }) => (end += length))]),
    pens: COLORS.map((color) => ({ color, size, opacity, isOpen })),
    penOf: Uint32Array.from(marks, (_, i) => Math.floor((3 * i) / count)),
  };
}

function pixelsOf(marks, density = 1) {
  const context = new OffscreenCanvas(WIDTH * density, HEIGHT * density).getContext('2d', { willReadFrequently: true });
  context.scale(density, density);
  const page = { type: 'rect', key: 'page', x: 0, y: 0, width: WIDTH, height: HEIGHT, fill: '#fff' };
  drawMarks(context, [page, ...marks], { color: String });
  return context.getImageData(0, 0, WIDTH * density, HEIGHT * density).data;
}

function sceneOf(marks, show, { density = 1, isUrgent = false } = {}) {
  const fail = (error) => expect.unreachable(error);
  return { marks, width: WIDTH, height: HEIGHT, theme: { density, color: String }, isUrgent, show, fail };
}

function rasterised(marks, density) {
  let pixels;
  new BulkPainter().paint(sceneOf(marks, (shown) => (pixels = pixelsOf(shown, density)), { density, isUrgent: true }));
  return pixels;
}

/** The summed difference, as a share of the ink in `b`. */
const errorOf = (a, b) =>
  a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / b.reduce((sum, value) => sum + 255 - value, 0);

test.each([
  ['small dots', { corners: 1, size: 2.5, count: 900 }, 0.17],
  ['large dots', { corners: 1, size: 12 }, 0.06],
  ['hairlines', { corners: 2, size: 0.5, reach: 400 }, 0.06],
  ['wide lines', { corners: 2, size: 3, reach: 200 }, 0.06],
  ['thin polylines', { corners: 5, size: 0.5, isOpen: true }, 0.08],
  ['wide polylines', { corners: 5, size: 2, isOpen: true }, 0.02],
  ['polygons', { corners: 5, size: 0 }, 0.02],
  ['all kinds', { corners: [1, 2, 4], size: 4 }, 0.02],
])('%s look as the canvas painter draws them', (_, options, most) => {
  const mark = bulkMark('a', () => batchOf(options));
  for (const density of [1, 2]) {
    const plain = pixelsOf([mark], density);
    expect.soft(errorOf(rasterised([mark], density), plain)).toBeLessThan(most);
    // The comparison can fail: a shift of one pixel is further off than that.
    expect(errorOf(rasterised(moveMarks([mark], 1, 1), density), plain)).toBeGreaterThan(most);
  }
});

test('each mark may have its own size and opacity, and one that is not finite is left out', () => {
  const batch = batchOf({ corners: 1, size: 1 });
  batch.sizes = Float32Array.from(batch.penOf, (_, i) => 6 + (i % 9));
  batch.opacities = Float32Array.from(batch.penOf, (_, i) => (i % 5) / 4);
  batch.points.set([NaN, 5, Infinity, 5, 1e30, -1e30], 2);
  const mark = bulkMark('a', () => batch);
  expect(mark.marks.flatMap(({ paths }) => paths)).toHaveLength(148);
  expect(errorOf(rasterised([mark], 1), pixelsOf([mark]))).toBeLessThan(0.07);
});

test('moving a batch makes no marks, and a copy of one is an ordinary group', () => {
  const make = vi.fn(() => batchOf({ corners: 2, size: 1 }));
  const mark = bulkMark('a', make);
  const [moved] = moveMarks([mark], 3, 4, 2);
  expect(make).not.toHaveBeenCalled();
  const [copy] = moveMarks([{ ...mark }], 3, 4, 2);
  expect(Object.keys(copy)).toEqual(['type', 'key', 'marks']);
  expect(errorOf(pixelsOf([moved]), pixelsOf([copy]))).toBeLessThan(0.001);
});

/** Paints numbered frames, and notes each that is shown. */
function player(Painter) {
  const painter = new Painter();
  const shown = [];
  const marksOf = (seed) => [bulkMark('a', () => batchOf({ corners: 2, size: 1, seed }))];
  let count = 0;
  const paint = (options) => {
    const seed = ++count;
    const show = (marks) => shown.push({ seed, pixels: pixelsOf(marks) });
    painter.paint(sceneOf(marksOf(seed), show, { isUrgent: seed === 1, ...options }));
    return seed;
  };
  const last = () => shown.at(-1).seed;
  const untilApart = () => vi.waitFor(() => expect(paint()).toBeGreaterThan(last()), { timeout: 10_000 });
  const isTrue = () => shown.slice(-3).every(({ seed, pixels }) => !errorOf(pixels, rasterised(marksOf(seed), 1)));
  return { painter, shown, paint, last, untilApart, isTrue };
}

test('forty charts share one worker, which skips to the newest frame and shows each with its own picture', async () => {
  const players = Array.from({ length: 40 }, () => player(BulkPainter));
  await players[0].untilApart();
  const newest = players.map(({ paint }) => [paint(), paint(), paint(), paint()].at(-1));
  await vi.waitFor(() => expect(players.map(({ last }) => last())).toEqual(newest), { timeout: 10_000 });
  expect(players[39].shown.map(({ seed }) => seed)).toEqual([1, 2, 4]);
  expect(players[39].isTrue()).toBe(true);
});

test('an urgent frame, or a release, overtakes those that are with the worker', async () => {
  const [urgent, released, witness] = [0, 1, 2].map(() => player(BulkPainter));
  await witness.untilApart();
  for (const { paint } of [urgent, released]) [1, 2, 3].forEach(() => paint());
  urgent.paint({ isUrgent: true });
  released.painter.release();
  const seed = witness.paint();
  await vi.waitFor(() => expect(witness.last()).toBe(seed), { timeout: 10_000 });
  expect([urgent, released].map(({ shown }) => shown.map(({ seed }) => seed))).toEqual([[1, 4], [1]]);
});

test('an error in showing a frame that has come back from the worker is reported', async () => {
  const { painter, untilApart } = player(BulkPainter);
  await untilApart();
  const [error, fail] = [new Error('A formatter failed'), vi.fn()];
  const show = () => {
    throw error;
  };
  painter.paint({ ...sceneOf([bulkMark('a', () => batchOf({ corners: 1, size: 3 }))], show), fail });
  await vi.waitFor(() => expect(fail).toHaveBeenCalledWith(error), { timeout: 10_000 });
});

// This comes last, since no worker is started after one has failed.
test('when the worker fails, the frames that it held and those that follow are drawn on this thread', async () => {
  const post = vi.spyOn(Worker.prototype, 'postMessage');
  const getContext = vi.spyOn(OffscreenCanvas.prototype, 'getContext');
  await player(BulkPainter).untilApart();
  const { shown, paint, isTrue } = player(BulkPainter);
  [1, 2, 3].forEach(() => paint());
  expect(shown).toHaveLength(1);
  post.mock.contexts.at(-1).dispatchEvent(new ErrorEvent('error', { cancelable: true }));
  paint();
  expect([shown.map(({ seed }) => seed), isTrue()]).toEqual([[1, 2, 3, 4], true]);
  expect(getContext.mock.calls.filter(([kind]) => kind !== '2d')).toEqual([]);
});
