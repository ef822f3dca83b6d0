// What an author does, with the browser's own pointer and keys.
import { screen, waitFor } from '@testing-library/react';
import { expect } from 'vitest';
import { cdp } from 'vitest/browser';

export const ROWS = [2020, 2021, 2022].flatMap((year, i) =>
  ['Coal', 'Wind'].map((source, j) => ({ year, source, twh: 20 + 10 * i + 15 * j })),
);

export const button = (name) => screen.getByRole('button', { name });
export const slider = (name) => screen.getByRole('slider', { name });
export const picker = () => screen.findByRole('application', { name: /^Marks/ }, { timeout: 45_000 });

/** The storyboard that "Save JSON" gives. */
export const saved = () => JSON.parse(decodeURIComponent(screen.getByText('Save JSON').href.replace(/^.*?,/, '')));

/** A point of an element, given as shares of its size. */
export function pointIn(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + across * width, y + down * height];
}

/** Presses at the first point, moves through the others, or waits for those that are functions, and lets go. */
export async function trace(first, ...others) {
  const frame = window.frameElement.getBoundingClientRect();
  const zoom = frame.width / innerWidth;
  async function send(type, [x, y]) {
    const event = { type, x: frame.x + x * zoom, y: frame.y + y * zoom, button: 'left', clickCount: 1 };
    await cdp().send('Input.dispatchMouseEvent', event);
    await new Promise(requestAnimationFrame);
  }
  await send('mousePressed', first);
  for (const step of others) await (Array.isArray(step) ? send('mouseMoved', step) : step());
  await send('mouseReleased', others.at(-1) ?? first);
}

export const click = (element) => trace(pointIn(element));

/** Drags to a point, and lets go once the page shows what `sign` selects. */
export async function drag(element, to, sign = '[data-over]') {
  const [x, y] = pointIn(element);
  const shown = (selector) => () => waitFor(() => expect(document.querySelector(selector)).not.toBeNull());
  await trace([x, y], [x + 5, y], shown('[data-dragged], [data-shown]'), to, shown(sign), to);
  // The library swallows clicks for 50 ms after a drop.
  await new Promise((resolve) => setTimeout(resolve, 60));
}
