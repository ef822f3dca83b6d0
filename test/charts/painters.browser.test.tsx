import { render, screen, waitFor } from '@testing-library/react';
import { manualClock } from 'aquanim/testing';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { page as browser } from 'vitest/browser';
import { CHARTS, DATA_MARKS, pictureOf, HISTOGRAM } from './charts.fixture';
import { pixelsOf, shareThatDiffers } from './pixels.fixture';

const PAGES = { light: { color: '#111', background: '#fff' }, dark: { color: '#eee', background: '#11161d' } };
const SIZE = { width: 560, height: 380 };
const seen = () => pixelsOf(screen.getByRole('img').parentElement);

// A larger page is scaled down to fit the window, which resamples a canvas and not an SVG.
beforeAll(() => browser.viewport(800, 600));
afterAll(() => browser.viewport(1280, 900));
afterEach(() => vi.unstubAllGlobals());

describe.each(CHARTS)('$name', ({ Chart, moving }) => {
  const page = (theme, props) => (
    <div style={PAGES[theme]}>
      <Chart {...SIZE} {...moving} {...props} />
    </div>
  );

  test.each([
    ['light', 0.45],
    ['dark', 1],
  ])('canvas and SVG draw the same picture on a %s page at progress %d', async (theme, progress) => {
    const { container, rerender } = render(page(theme, { renderer: 'svg', progress }));
    const svg = await seen();
    rerender(page(theme, { renderer: 'canvas', progress }));
    await waitFor(() => expect(container.querySelector(DATA_MARKS)).toBeNull(), { timeout: 10_000 });
    expect(shareThatDiffers(svg, await seen())).toBeLessThan(0.005);
    // The comparison can fail: another frame is further off than that.
    rerender(page(theme, { renderer: 'canvas', progress: 0 }));
    expect(shareThatDiffers(svg, await seen())).toBeGreaterThan(0.005);
  });

  test('a canvas has a pixel for each of a dense screen', () => {
    vi.stubGlobal('devicePixelRatio', 2.5);
    const { width, height } = render(page('light', { renderer: 'canvas', progress: 1 })).container.querySelector(
      'canvas',
    );
    expect([width, height]).toEqual([1400, 950]);
  });

  test('with renderer="auto", every frame is on exactly one painter', async () => {
    const clock = manualClock();
    const { container } = render(page('light'));
    await waitFor(() => expect(clock.animating).toBe(true));
    const hasInk = (canvas) => canvas.getContext('2d').getImageData(0, 100, canvas.width, 60).data.some(Boolean);
    for (let time = 0; time <= 1100; time += 100, clock.advance(100)) {
      const painters = [...container.querySelectorAll('canvas')].filter(hasInk).length;
      expect(painters + (container.querySelector('svg[role=img] *') ? 1 : 0)).toBe(1);
      // Chromium warns of a canvas that is read back often.
      if (painters) break;
    }
    clock.restore();
  });

  test('SVG text lags a moving frame by under half a pixel, and is exact at rest', async () => {
    const clock = manualClock();
    const live = render(page('light', { renderer: 'svg' })).container;
    const pinned = render(page('light', { renderer: 'svg', progress: 0 }));
    const places = (container) =>
      [...container.querySelectorAll('svg[role=img] text')].flatMap((text) => [
        +text.getAttribute('x'),
        +text.getAttribute('y'),
      ]);
    await waitFor(() => expect(clock.animating).toBe(true));
    // An uneven step misses the instants at which two bars tie, where rounding decides their order.
    for (let time = 7.3; time < 1000; time += 7.3) {
      clock.advance(7.3);
      pinned.rerender(page('light', { renderer: 'svg', progress: time / 1000 }));
      const [shown, exact] = [places(live), places(pinned.container)];
      expect(shown).toHaveLength(exact.length);
      expect(Math.max(...shown.map((place, i) => Math.abs(place - exact[i])))).toBeLessThan(0.52);
    }
    clock.finish();
    pinned.rerender(page('light', { renderer: 'svg', progress: 1 }));
    expect(pictureOf(live)).toEqual(pictureOf(pinned.container));
    clock.restore();
  });

  test('within a stage, nothing is measured or laid out', async () => {
    const clock = manualClock();
    render(page('light', { duration: 600_000 }));
    await waitFor(() => expect(clock.animating).toBe(true));
    clock.advance(1000);
    const spies = [
      vi.spyOn(globalThis, 'getComputedStyle'),
      vi.spyOn(Element.prototype, 'getBoundingClientRect'),
      vi.spyOn(Element.prototype, 'clientWidth', 'get'),
      vi.spyOn(CanvasRenderingContext2D.prototype, 'measureText'),
      vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'measureText'),
    ];
    clock.advance(1000);
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0, 0, 0]);
    vi.restoreAllMocks();
    clock.restore();
  });
});

test.each([
  [6, 0],
  [8, 8],
])('of %i light charts in motion, %i move to canvas, and all end as SVG', (count, onCanvas) => {
  const [clock, { Chart, moving }] = [manualClock(), HISTOGRAM];
  const page = (props) => Array.from({ length: count }, (_, key) => <Chart key={key} {...SIZE} {...props} />);
  const { container, rerender } = render(page(moving));
  clock.advance(100);
  expect(container.querySelectorAll('canvas')).toHaveLength(onCanvas);
  clock.finish();
  rerender(page(moving));
  expect(container.querySelectorAll('canvas')).toHaveLength(0);
  clock.restore();
});

test('a stream of changes uses one canvas, whose memory is freed after a rest and on unmounting', () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const [clock, { Chart }] = [manualClock(), HISTOGRAM];
  const { container, rerender, unmount } = render(<Chart {...SIZE} bins={200} />);
  const move = (bins) => {
    rerender(<Chart {...SIZE} bins={bins} duration={1000} />);
    clock.advance(500);
    return container.querySelector('canvas');
  };
  const canvas = move(300);
  clock.finish();
  expect([canvas.isConnected, canvas.width]).toEqual([false, SIZE.width]);
  vi.advanceTimersByTime(900);
  expect(move(200)).toBe(canvas);
  vi.advanceTimersByTime(5000);
  expect([canvas.isConnected, canvas.width]).toEqual([true, SIZE.width]);
  clock.finish();
  vi.advanceTimersByTime(1000);
  expect(canvas.width).toBe(0);
  expect(move(300).getContext('2d').getImageData(0, 0, SIZE.width, SIZE.height).data.some(Boolean)).toBe(true);
  clock.finish();
  unmount();
  expect([canvas.width, vi.getTimerCount()]).toEqual([0, 0]);
  clock.restore();
  vi.useRealTimers();
});
