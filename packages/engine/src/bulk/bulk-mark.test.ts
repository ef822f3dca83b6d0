import { afterEach, expect, test, vi } from 'vitest';

const batch = {
  ...{ points: Float32Array.of(1, 2, 3, 4), starts: Uint32Array.of(0, 4), penOf: Uint32Array.of(0) },
  pens: [{ color: 'red', size: 1, opacity: 1 }],
};
class BulkPainter {}

/** A mark on a fresh page, where `load` stands for the painter's code. */
async function markWith(load, offscreenCanvas) {
  vi.resetModules();
  vi.doMock('./bulk-painter', load);
  vi.stubGlobal('OffscreenCanvas', offscreenCanvas);
  return (await import('./bulk-mark')).bulkMark('a', () => batch);
}

afterEach(() => vi.unstubAllGlobals());

test("the painter's code is fetched when a chart first asks, and each chart that waited is told", async () => {
  const load = vi.fn(() => ({ BulkPainter }));
  const mark = await markWith(load, class {});
  await vi.dynamicImportSettled();
  expect(load).not.toHaveBeenCalled();
  const listeners = [vi.fn(), vi.fn()];
  expect(listeners.map(mark.painter)).toEqual([undefined, undefined]);
  await vi.waitFor(() => listeners.forEach((listener) => expect(listener).toHaveBeenCalledOnce()));
  expect(mark.painter()).toBeInstanceOf(BulkPainter);
});

test.each([
  ['the code does not come', class {}, 1],
  ['there is no OffscreenCanvas', undefined, 0],
])('where %s, the ordinary marks are left to draw', async (_, offscreenCanvas, fetches) => {
  const [load, onLoad] = [vi.fn(() => Promise.reject(new Error('Offline'))), vi.fn()];
  const mark = await markWith(load, offscreenCanvas);
  mark.painter(onLoad);
  await vi.dynamicImportSettled();
  expect([mark.painter(onLoad), load.mock.calls.length, onLoad.mock.calls.length]).toEqual([undefined, fetches, 0]);
  expect(mark.marks).toMatchObject([{ type: 'line', stroke: 'red', paths: [[1, 2, 3, 4]] }]);
});
