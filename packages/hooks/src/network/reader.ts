import type { Reader } from '@aquanim/core/network';

/** A reader with no regions, on the page's clock. */
export function readerOf(repaint: () => void): Reader {
  let request = 0;
  return {
    repaint,
    repaintSoon() {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(repaint);
    },
    now: () =>
      globalThis.document?.fonts && !matchMedia('(prefers-reduced-motion: reduce)').matches
        ? performance.now()
        : undefined,
    regions: [],
    setRegions() {},
  };
}
