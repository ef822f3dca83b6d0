// What an author does, with the browser's own pointer and keys.
import { screen } from '@testing-library/react';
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

/** Presses at the first point, moves through the others and lets go. One point makes a click. */
export async function trace(first, ...others) {
  const frame = window.frameElement.getBoundingClientRect();
  const zoom = frame.width / innerWidth;
  async function send(type, [x, y]) {
    const event = { type, x: frame.x + x * zoom, y: frame.y + y * zoom, button: 'left', clickCount: 1 };
    await cdp().send('Input.dispatchMouseEvent', event);
    await new Promise(requestAnimationFrame);
  }
  await send('mousePressed', first);
  for (const point of others) await send('mouseMoved', point);
  await send('mouseReleased', others.at(-1) ?? first);
}

export const click = (element) => trace(pointIn(element));

/** Drags to a point, which may be on something that only shows during the drag. */
export async function drag(element, to) {
  const [x, y] = pointIn(element);
  await trace([x, y], [x + 5, y], [x + 6, y], to);
  // The library swallows clicks for 50 ms after a drop.
  await new Promise((resolve) => setTimeout(resolve, 60));
}
