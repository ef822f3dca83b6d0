import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { WorkerCanvas } from './worker-canvas';

test('where a content security policy forbids the worker, it leaves the painting to its caller and takes its canvas away', async () => {
  const policy = { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  const { container } = render(<svg />);
  const painter = new WorkerCanvas(container.firstChild);
  const answers = new Set();
  const canvasesAfterFrame = () => {
    answers.add(painter.paint([], 10, 10, { density: 1, fontFamily: 'serif', measure: () => 0 }));
    return container.querySelectorAll('canvas').length;
  };
  for (const count of [1, 0])
    await vi.waitUntil(() => canvasesAfterFrame() === count, { interval: 5, timeout: 10_000 });
  expect([Array.from({ length: 30 }, canvasesAfterFrame).includes(1), [...answers]]).toEqual([false, [false]]);
});
