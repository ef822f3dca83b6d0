import { lesmis } from '#datasets/lesmis';
import { labelFaults } from '#test/charts/label-faults.fixture';
import { render, screen, waitFor } from '@testing-library/react';
import { AnimatedNetwork } from 'aquanim';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

function grid(side, name) {
  const edges = [];
  for (let i = 0; i < side * side; i++) {
    if (i % side) edges.push({ source: name + i, target: name + (i - 1) });
    if (i >= side) edges.push({ source: name + i, target: name + (i - side) });
  }
  return edges;
}
const SLOW = { timeout: 30_000 };
const middleOf = (key) => {
  const { x, y, width, height } = document.querySelector(`[data-node="${key}"]`).getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
};

test.each([320, 900])('at %i px labels never collide, and a zoom names nodes that had no room', (width) => {
  const Cast = (props) => (
    <AnimatedNetwork edges={lesmis} size="degree" width={width} height={400} duration={0} {...props} />
  );
  const names = () => [...screen.getByRole('img').querySelectorAll('text')].map((text) => text.textContent);
  const onPositionsChange = vi.fn();
  const { rerender } = render(<Cast onPositionsChange={onPositionsChange} />);
  const before = names();
  expect(before).toContain('Valjean');
  expect(labelFaults(screen.getByRole('img'))).toEqual([]);
  const { keys, xs, ys } = onPositionsChange.mock.lastCall[0];
  rerender(<Cast zoom={{ x: xs[keys.indexOf('Bossuet')], y: ys[keys.indexOf('Bossuet')], scale: 4 }} />);
  expect(names().filter((name) => !before.includes(name)).length).toBeGreaterThan(2);
  expect(labelFaults(screen.getByRole('img'))).toEqual([]);
});

test('a large layout shows its progress, and new props cancel it', async () => {
  const onPositionsChange = vi.fn();
  const { rerender } = render(<AnimatedNetwork edges={grid(150, 'old')} onPositionsChange={onPositionsChange} />);
  await screen.findByRole('progressbar', { name: /Laying out/ }, SLOW);
  rerender(<AnimatedNetwork edges={grid(15, 'new')} onPositionsChange={onPositionsChange} />);
  await waitFor(() => expect(onPositionsChange).toHaveBeenCalled(), SLOW);
  expect(onPositionsChange.mock.calls.map(([{ keys }]) => [keys.length, keys[0].slice(0, 3)])).toEqual([[225, 'new']]);
  expect(screen.queryByRole('progressbar')).toBeNull();
});

test('a dragged node stays under the pointer, and is pinned there', async () => {
  const onPositionsChange = vi.fn();
  render(
    <AnimatedNetwork edges={lesmis.slice(0, 18)} width={600} height={400} onPositionsChange={onPositionsChange} />,
  );
  const picture = screen.getByRole('application');
  const { x, y } = picture.getBoundingClientRect();
  const start = middleOf('Myriel');
  const sourcePosition = { x: start.x - x, y: start.y - y };
  const targetPosition = { x: sourcePosition.x + 30, y: sourcePosition.y - 20 };
  await userEvent.dragAndDrop(picture, picture, { sourcePosition, targetPosition });
  await waitFor(() => expect(onPositionsChange.mock.lastCall[0].pinned).toEqual(['Myriel']));
  const end = middleOf('Myriel');
  expect(Math.hypot(end.x - start.x - 30, end.y - start.y + 20)).toBeLessThan(2);
});
