import { expect, test, vi } from 'vitest';
import { drawApart, drawNow } from './raster-thread';

test('where a content security policy forbids the worker, layers are drawn on this thread', async () => {
  const policy = { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  const terminate = vi.spyOn(Worker.prototype, 'terminate');
  const layer = {
    ...{ width: 4, height: 4, scale: 1, points: Float32Array.of(2, 2), starts: Uint32Array.of(0, 2) },
    ...{ penOf: Uint32Array.of(0), pens: Float64Array.of(0x0000ff, 1, 4, 1, 0) },
  };
  expect(drawApart([layer], expect.unreachable)).toBe(false);
  await vi.waitFor(() => expect(terminate).toHaveBeenCalled(), { timeout: 10_000 });
  expect(drawApart([layer], expect.unreachable)).toBe(false);
  const context = new OffscreenCanvas(4, 4).getContext('2d');
  context.drawImage(drawNow([layer])[0], 0, 0);
  expect([...context.getImageData(2, 2, 1, 1).data]).toEqual([255, 0, 0, 255]);
});
