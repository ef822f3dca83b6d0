import { penguins } from '#datasets/penguins';
import { render, screen, waitFor, within } from '@testing-library/react';
import { manualClock } from 'aquanim/testing';
import axe from 'axe-core';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import '../app';
import { Overview } from './overview';

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(async () => {
  clock.restore();
  document.documentElement.style.colorScheme = '';
  await page.viewport(1280, 900);
});

const sumOf = (name) =>
  [...screen.getByRole('table', { name }).querySelectorAll('tbody tr')].reduce(
    (sum, row) => sum + Number(row.cells[1].textContent),
    0,
  );

test("the histogram's selection and the filter reach the other charts", async () => {
  render(<Overview />);
  clock.advance(3000);
  expect(screen.queryByRole('alert')).toBeNull();
  expect(sumOf('Flipper length')).toBe(342);

  const picture = within(screen.getByRole('figure', { name: 'Body mass' })).getByRole('application');
  const xOf = (label) =>
    within(picture).getByText(label).getBoundingClientRect().right - picture.getBoundingClientRect().left;
  await userEvent.dragAndDrop(picture, picture, {
    sourcePosition: { x: xOf('4,500'), y: 200 },
    targetPosition: { x: picture.clientWidth - 2, y: 200 },
  });
  const heavy = penguins.filter((penguin) => penguin.body_mass_g >= 4500);
  await screen.findByRole('heading', { name: `${heavy.length} of 342 penguins` });
  expect(sumOf('Flipper length')).toBe(heavy.length);

  await userEvent.click(screen.getByText('Female'));
  await waitFor(() => expect(sumOf('Flipper length')).toBe(heavy.filter(({ sex }) => sex === 'female').length));
});

test.each(['light', 'dark'])('on a %s phone, nothing overflows and axe finds nothing', async (scheme) => {
  await page.viewport(320, 700);
  document.documentElement.style.colorScheme = scheme;
  const { container } = render(
    <main>
      <Overview />
    </main>,
  );
  clock.advance(3000);
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
  const { violations } = await axe.run(container);
  expect(violations.map(({ help, nodes }) => `${help}: ${nodes[0].html}`)).toEqual([]);
});
