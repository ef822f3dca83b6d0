import { render, screen, within } from '@testing-library/react';
import * as aquanim from 'aquanim';
import { toSvg } from 'aquanim/export';
import { manualClock } from 'aquanim/testing';
import axe from 'axe-core';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import '../app';
import { EXAMPLES } from './examples';
import { Gallery } from './gallery';

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(async () => {
  clock.restore();
  await page.viewport(1280, 900);
});

test('every chart of rows has an example, and no view of any shows an error or skips a value', async () => {
  const charts = Object.keys(aquanim).filter((name) => /^[A-Z]/.test(name));
  const others = charts.filter((name) => !EXAMPLES.some(({ component }) => component === name));
  expect(others).toEqual(['ChartStory', 'LiquidChart']);
  for (const chart of EXAMPLES.flatMap(({ views }) => Object.values(views)))
    expect(await toSvg(chart)).not.toMatch(/skipped/);
});

test('the code follows the view that is chosen, and the reader can change what a view sets', async () => {
  render(<Gallery />);
  const card = within(screen.getByRole('heading', { name: 'Line chart' }).closest('.example'));
  await userEvent.click(card.getByText('Zoomed'));
  await userEvent.click(card.getByRole('button', { name: 'Code' }));
  expect(card.getByLabelText('Line chart: JSX').textContent).toMatch(/<AnimatedLineChart.*domain=.*2015-06-01/s);
  await userEvent.click(card.getByRole('button', { name: 'Reset zoom' }));
  clock.advance(3000);
  expect(card.getByRole('img').getAttribute('aria-label')).toMatch(/2012/);
});

test('on a phone, nothing overflows and axe finds nothing', async () => {
  await page.viewport(320, 700);
  const { container } = render(
    <main>
      <Gallery />
    </main>,
  );
  clock.advance(500);
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
  expect((await axe.run(container)).violations.map(({ id }) => id)).toEqual([]);
});
