import { afterEach, expect, test, vi } from 'vitest';

const RED_DOT = {
  ...{ width: 4, height: 4, scale: 1, points: Float32Array.of(2, 2), starts: Uint32Array.of(0, 2) },
  ...{ penOf: Uint32Array.of(0), pens: Float64Array.of(0x0000ff, 1, 4, 1, 0) },
};
const LONG = { timeout: 10_000 };

function middleOf([picture]) {
  const context = new OffscreenCanvas(4, 4).getContext('2d');
  context.drawImage(picture, 0, 0);
  return [...context.getImageData(2, 2, 1, 1).data];
}

const forbid = (content) =>
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
  );

afterEach(() => vi.restoreAllMocks());

// Each test has its own copy of the module. A policy cannot be taken back, so they come in order of strictness.
test('an idle worker is ended, and new work starts another', async () => {
  const { drawApart } = await import('./raster-thread?idle');
  const [terminate, setTimer] = [vi.spyOn(Worker.prototype, 'terminate'), vi.spyOn(window, 'setTimeout')];
  const drawn = () => vi.waitUntil(() => new Promise((resolve) => drawApart([RED_DOT], resolve) || resolve()), 9000);
  expect(middleOf(await drawn())).toEqual([255, 0, 0, 255]);
  setTimer.mock.calls.findLast(([, delay]) => delay === 10_000)[0]();
  expect(terminate).toHaveBeenCalledOnce();
  expect(middleOf(await drawn())).toEqual([255, 0, 0, 255]);
});

test('where a content security policy forbids the worker, layers are drawn on this thread', async () => {
  const { drawApart, drawNow } = await import('./raster-thread?forbidden');
  forbid("worker-src 'none'");
  const terminate = vi.spyOn(Worker.prototype, 'terminate');
  expect(await new Promise((resolve) => drawApart([RED_DOT], resolve))).toBeUndefined();
  await vi.waitFor(() => expect(terminate).toHaveBeenCalled(), LONG);
  expect(drawApart([RED_DOT], expect.unreachable)).toBe(false);
  expect(middleOf(drawNow([RED_DOT]))).toEqual([255, 0, 0, 255]);
});

test('so they are under Trusted Types, where asking for a worker throws, and it is asked for once', async () => {
  const { drawApart, drawNow } = await import('./raster-thread?trusted');
  forbid("require-trusted-types-for 'script'");
  expect(() => new Worker('blob:')).toThrow(/TrustedScriptURL/);
  const urlOf = vi.spyOn(URL, 'createObjectURL');
  expect([1, 2].map(() => drawApart([RED_DOT], expect.unreachable))).toEqual([false, false]);
  expect(urlOf).toHaveBeenCalledOnce();
  expect(middleOf(drawNow([RED_DOT]))).toEqual([255, 0, 0, 255]);
});
