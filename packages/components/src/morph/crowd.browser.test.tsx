import { pixelsOf, shareThatDiffers } from '#test/charts/pixels.fixture';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { MorphChart } from 'aquanim';
import { toPng, toSvg } from 'aquanim/export';
import { manualClock } from 'aquanim/testing';
import { afterEach, expect, test, vi } from 'vitest';

let seed = 7919;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const data = Array.from({ length: 1500 }, (_, i) => ({ a: (i % 3) + random(), b: random() + (i % 2), kind: i % 3 }));
const Chart = (props) => (
  <MorphChart data={data} fields={['a', 'b']} color="kind" width={420} height={300} {...props} />
);
const seen = () => pixelsOf(screen.getByRole('application'));
const LONG = { timeout: 10_000 };

afterEach(() => vi.restoreAllMocks());

test('a crowd is one picture, the same as on the canvas painter, under a selection and a larger font too', async () => {
  const drawImage = vi.spyOn(CanvasRenderingContext2D.prototype, 'drawImage');
  const props = {
    ...{ representation: 'parallel', from: { representation: 'scatter' }, progress: 0.15 },
    ...{ selection: [...Array(400).keys()], style: { '--aquanim-font-size': '16px' } },
  };
  const { rerender } = render(<Chart {...props} />);
  await waitFor(() => expect(drawImage).toHaveBeenCalled(), LONG);
  const auto = await seen();
  rerender(<Chart {...props} renderer="canvas" />);
  expect(shareThatDiffers(auto, await seen())).toBeLessThan(0.0005);
  rerender(<Chart {...props} progress={0.3} />);
  expect(shareThatDiffers(auto, await seen())).toBeGreaterThan(0.005);
});

test('a morph that goes through the worker ends on the still chart, and a hover sends it nothing', async () => {
  const post = vi.spyOn(Worker.prototype, 'postMessage');
  const clock = manualClock();
  let travelled;
  const children = ({ frame }) => void (travelled = frame.looks[0].travelled);
  const { rerender } = render(<Chart>{children}</Chart>);
  const parallel = (props) => (
    <Chart representation="parallel" duration={1e5} {...props}>
      {children}
    </Chart>
  );
  rerender(parallel());
  await waitFor(() => (clock.advance(100), expect(post).toHaveBeenCalled()), LONG);
  // Own marks wait for the picture, as the axes do.
  clock.advance(50_000);
  expect(travelled).toBeLessThan(0.3);
  await waitFor(() => expect(travelled).toBeGreaterThan(0.4), LONG);
  clock.finish();
  await waitFor(() => expect(travelled).toBe(0), LONG);
  const live = await seen();
  post.mockClear();
  fireEvent.keyDown(screen.getByRole('application'), { key: 'Home' });
  expect(screen.getByRole('tooltip').textContent).toContain('Row');
  expect(post).not.toHaveBeenCalled();
  fireEvent.keyDown(screen.getByRole('application'), { key: 'Escape' });
  rerender(parallel({ progress: 1 }));
  expect(shareThatDiffers(live, await seen())).toBe(0);
  clock.restore();
});

test('a crowd is painted again when a lost context comes back', async () => {
  const { container } = render(<Chart />);
  const before = await seen();
  const canvas = container.querySelector('canvas');
  canvas.getContext('2d').reset();
  expect(shareThatDiffers(before, await seen())).toBeGreaterThan(0.005);
  canvas.dispatchEvent(new Event('contextrestored'));
  expect(shareThatDiffers(before, await seen())).toBe(0);
});

test('the pointer finds a row of a crowd, and exports hold them all', async () => {
  const [onHover, lone] = [vi.fn(), { a: 6, b: 4, kind: 0 }];
  let axes;
  const rows = [...data, lone];
  render(
    <Chart data={rows} onHover={onHover}>
      {(context) => void (axes = context.axes)}
    </Chart>,
  );
  const picture = screen.getByRole('application');
  const { left, top } = picture.getBoundingClientRect();
  const [x, y] = [axes.x(lone.a), axes.y(lone.b)];
  fireEvent.pointerMove(picture, { clientX: left + x, clientY: top + y });
  expect(onHover.mock.lastCall[0].rows).toEqual([lone]);

  const chart = <MorphChart {...Chart({ data: rows }).props} />;
  const svg = new DOMParser().parseFromString(toSvg(chart), 'image/svg+xml');
  const dots = [...svg.querySelectorAll('path[stroke-linecap=round]')].flatMap((path) =>
    path.getAttribute('d').match(/M/g),
  );
  expect(dots.length).toBeGreaterThanOrEqual(rows.length);
  const bitmap = await createImageBitmap(await toPng(chart));
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  const { data: near } = context.getImageData(x - 8, y - 8, 16, 16);
  expect(near.some((red, i) => i % 4 === 0 && near[i + 2] > red + 40)).toBe(true);
});
