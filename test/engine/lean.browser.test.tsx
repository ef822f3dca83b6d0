import { render, screen, waitFor } from '@testing-library/react';
import { AnimatedShares } from 'aquanim';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';

const Pie = (props) => <AnimatedShares data={[{ name: 'Tea' }]} name="name" width={300} height={200} {...props} />;

test('a lean chart is SVG until its parts have come, and then has its canvas and its tooltip', async () => {
  const { container } = render(<Pie renderer="canvas" />);
  const painted = () => ['[data-liquid]', 'canvas'].map((selector) => container.querySelectorAll(selector).length);
  expect(painted()).toEqual([1, 0]);
  await waitFor(() => expect(painted()).toEqual([0, 1]), { timeout: 10_000 });
  await userEvent.hover(screen.getByRole('application'));
  expect((await screen.findByRole('tooltip')).textContent).toMatch(/Tea/);
});
