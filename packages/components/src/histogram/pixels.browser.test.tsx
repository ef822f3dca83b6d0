import { earthquakes } from '#datasets/earthquakes';
import { penguins } from '#datasets/penguins';
import { weather } from '#datasets/weather';
import { labelFaults } from '#test/charts/label-faults.fixture';
import { pixelsOf } from '#test/charts/pixels.fixture';
import { render, screen } from '@testing-library/react';
import { AnimatedHistogram } from 'aquanim';
import { bin, histogramTransition } from 'aquanim/core';
import { manualClock } from 'aquanim/testing';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';

const masses = penguins.map((penguin) => penguin.body_mass_g);
const mass = { data: penguins, value: 'body_mass_g' };
const PAGE = { color: '#000', background: '#fff' };
const Blue = (props) => <AnimatedHistogram colors={['#00f']} style={PAGE} {...props} />;
const seen = () => pixelsOf(screen.getByRole('img').parentElement);

// A page taller than the browser's window is scaled down, and its screenshots with it.
beforeAll(() => page.viewport(1000, 640));
afterAll(() => page.viewport(1280, 900));

/** How much of a pixel is blue. All else on the page is grey, in which red equals blue. */
const blueness = (pixels, i) => (pixels[4 * i + 2] - pixels[4 * i]) / 255;

test.each([
  ['svg', 'direct'],
  ['canvas', 'direct'],
  ['svg', 'vessels'],
])('the painted pixels are constant within half a percent from 10 to 23 bins: %s, %s', async (renderer, flow) => {
  const { stages } = histogramTransition(bin(masses, { bins: 10 }), bin(masses, { bins: 23 }));
  const { start, end } = stages.find(({ name }) => name === 'pour');
  const props = { data: masses, bins: 23, from: { bins: 10 }, width: 960, height: 600, renderer, flow };
  const { rerender } = render(<Blue {...props} progress={0} />);
  const counts = [];
  for (const t of [0, 0.15, 0.3, 0.5, 0.7, 0.85, 1]) {
    rerender(<Blue {...props} progress={start + t * (end - start)} />);
    const pixels = await seen();
    let count = 0;
    for (let i = 0; i < pixels.length / 4; i++) if (blueness(pixels, i) > 0.5) count++;
    counts.push(count);
  }
  expect(counts[0]).toBeGreaterThan(150_000);
  expect(Math.max(...counts) / Math.min(...counts) - 1).toBeLessThan(0.005);
});

test.each(['svg', 'canvas'])(
  '400 bins in 300 px have no separators, and each that holds anything leaves ink: %s',
  async (renderer) => {
    const edges = Array.from({ length: 401 }, (_, i) => i);
    const counts = edges.slice(1).map((_, i) => (i < 100 ? 1e6 : +(i % 20 === 0)));
    let scales;
    render(
      <Blue edges={edges} counts={counts} width={300} height={200} renderer={renderer}>
        {(context) => void (scales = context)}
      </Blue>,
    );
    const pixels = await seen();
    const at = (x, y) => blueness(pixels, Math.floor(y) * 300 + Math.floor(x));
    const inkAt = (value) =>
      Math.max(...[-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => at(scales.x(value) + dx, scales.y(0) + dy))));
    for (let i = 2; i < 98; i++) expect(at(scales.x(i), 100)).toBe(1);
    for (let i = 120; i < 400; i += 20) {
      expect(inkAt(i + 0.5), `bin ${i}`).toBeGreaterThan(0.4);
      expect(inkAt(i + 10), `bin ${i + 10}`).toBe(0);
    }
  },
);

test('many bins move on a canvas and rest in SVG', () => {
  const clock = manualClock();
  onTestFinished(() => clock.restore());
  const { container } = render(<Blue data={masses} bins={500} from={{ bins: 200 }} />);
  const painters = () => ['canvas', '[data-liquid]'].filter((selector) => container.querySelector(selector));
  clock.advance(300);
  expect(painters()).toEqual(['canvas']);
  clock.finish();
  expect(painters()).toEqual(['[data-liquid]']);
});

test('a real mouse drags out a selection', async () => {
  const onSelectionChange = vi.fn();
  render(<Blue data={[5, 15, 25, 35]} binWidth={10} width={440} height={300} onSelectionChange={onSelectionChange} />);
  const chart = screen.getByRole('application');
  await userEvent.dragAndDrop(chart, chart, { sourcePosition: { x: 170, y: 150 }, targetPosition: { x: 390, y: 150 } });
  expect(onSelectionChange).toHaveBeenLastCalledWith([10, 40], [15, 25, 35]);
  await userEvent.unhover(chart);
});

const selections = [
  { name: 'A selection with a name that runs on and on', range: [2600, 3000] },
  { range: [6000, 6400] },
];

test.each(
  Object.entries({
    'thin shares': { ...mass, selections, selection: [5800, 6000], showShare: true, from: { showShare: false } },
    'calendar bins': {
      data: weather.slice(0, 100),
      value: 'date',
      binWidth: 'week',
      from: { data: weather, binWidth: 'year' },
    },
    hours: { data: earthquakes, value: 'time', binWidth: 'hour', from: { data: earthquakes.slice(0, 90) } },
    'uneven bins and groups': {
      ...mass,
      color: 'species',
      bins: [2500, 3500, 3700, 6500],
      from: { bins: 9, color: undefined },
    },
    'long numbers': { edges: [1e9, 1e9 + 5, 1e9 + 10], counts: [7e8, 123], from: { counts: [2, 9] } },
  }),
)('no label is clipped or collides through %s', (_, props) => {
  for (const width of [280, 1600]) {
    const chart = (progress) => <AnimatedHistogram {...props} width={width} height={260} progress={progress} />;
    const { rerender, unmount } = render(chart(0));
    for (let i = 0; i <= 30; i++) {
      rerender(chart(i / 30));
      expect(labelFaults(screen.getByRole('img')), `${width} px, progress ${i / 30}`).toEqual([]);
    }
    unmount();
  }
});
