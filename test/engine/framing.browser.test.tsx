import { act, render, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Bars } from './bars.fixture';

const values = { a: 10, b: 20, c: 90 };

test("text follows an ancestor's --aquanim-font-size, and the pointer still finds what is under it", async () => {
  const { container } = render(<Bars values={values} width={600} height={400} />);
  const legendSize = () => getComputedStyle([...container.querySelectorAll('text')].at(-1)).fontSize;
  expect(legendSize()).toBe('12px');
  container.style.setProperty('--aquanim-font-size', '1.5rem');
  await waitFor(() => expect(legendSize()).toBe('24px'));
  const { x, y } = container.querySelector('[data-mark=b]').getBoundingClientRect();
  const move = new PointerEvent('pointermove', { clientX: x + 9, clientY: y + 9, bubbles: true });
  act(() => void screen.getByRole('application').dispatchEvent(move));
  expect(screen.getByRole('tooltip').textContent).toBe('bvalue20');
});

test("the manual's card of fixed height holds a heading and a chart", () => {
  const { container } = render(
    <section style={{ height: 240, display: 'grid', gridTemplateRows: 'auto minmax(0, 1fr)' }}>
      <h2>Scores</h2>
      <Bars values={values} width="100%" />
    </section>,
  );
  const bottomOf = (selector) => container.querySelector(selector).getBoundingClientRect().bottom;
  expect(bottomOf('svg')).toBeCloseTo(bottomOf('section'), 0);
});
