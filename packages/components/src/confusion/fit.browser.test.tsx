import { digits } from '#datasets/digits';
import { labelFaults } from '#test/charts/label-faults.fixture';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { ConfusionMosaic } from 'aquanim';
import { motionValue } from 'framer-motion';
import { expect, test, vi } from 'vitest';
import { PAPER } from '../../../core/src/confusion/paper.fixture';

const STEPS = 23;
const DIGITS = { data: digits, actual: 'actual', predicted: 'predicted' };
const names = Array.from({ length: 80 }, (_, i) => `A long name for class ${100 + i}`);
const EIGHTY = {
  actual: [...names, ...names, ...names],
  predicted: [...names, ...names, ...names.map((_, i) => names[(7 * i) % 80])],
};

const CHANGES = {
  '80 long names, to the mosaic': { ...EIGHTY, view: 'mosaic', from: { view: 'heatmap' } },
  '80 long names, reordered': { ...EIGHTY, view: 'fluctuation', order: 'cluster', from: { order: 'labels' } },
  'scores and captions': { ...PAPER, showMetrics: true, showCaptions: true, from: { view: 'heatmap' } },
  'scores, given the other side': { ...PAPER, showMetrics: true, given: 'predicted', from: { given: 'actual' } },
  'the digits, to the mosaic': { ...DIGITS, from: { view: 'fluctuation' } },
  'the digits, grouped': { ...DIGITS, view: 'heatmap', groups: { Round: [0, 6, 8] }, from: { groups: {} } },
  "the digits' errors": { ...DIGITS, view: 'fluctuation', errorsOnly: true, from: { errorsOnly: false } },
  'classes that come and go': { ...PAPER, view: 'heatmap', from: { labels: ['北海道', 'None', 'القاهرة'] } },
};

test.each(Object.keys(CHANGES))(
  'no label is clipped or collides: %s',
  (name) => {
    const faults = [];
    for (const width of [280, 600, 1600]) {
      const progress = motionValue(0);
      const size = { width, height: Math.min(width + 40, 540) };
      const { container, unmount } = render(
        <ConfusionMosaic {...CHANGES[name]} {...size} renderer="svg" progress={progress} />,
      );
      for (let step = 0; step <= STEPS; step++) {
        act(() => progress.set(step / STEPS));
        faults.push(...labelFaults(container.querySelector('svg')).map((fault) => `${width} px, ${step}: ${fault}`));
      }
      unmount();
    }
    expect(faults).toEqual([]);
  },
  60_000,
);

test.each(['fluctuation', 'mosaic', 'heatmap'])('the pointer reads any cell of 80 classes in the %s', (view) => {
  const onHover = vi.fn();
  const { container } = render(<ConfusionMosaic {...EIGHTY} view={view} width={600} height={520} onHover={onHover} />);
  const cells = [...container.querySelectorAll('[data-liquid]')].filter((_, i) => i % 5 === 0);
  expect(cells.length).toBeGreaterThan(30);
  for (const cell of cells) {
    const { x, y, width, height } = cell.getBoundingClientRect();
    fireEvent.pointerMove(screen.getByRole('application'), { clientX: x + width / 2, clientY: y + height / 2 });
    const [{ actual, predicted }] = onHover.mock.lastCall;
    expect(`${actual}→${predicted}`).toBe(cell.dataset.liquid);
  }
});
