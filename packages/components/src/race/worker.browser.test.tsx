import { population } from '#datasets/population';
import { pixelsOf, shareThatDiffers } from '#test/charts/pixels.fixture';
import { act, render } from '@testing-library/react';
import { AnimatedBarRace } from 'aquanim';
import { manualClock } from 'aquanim/testing';
import { createRef } from 'react';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';

const fields = { data: population, time: 'year', name: 'country', value: 'population', color: 'region' };
const look = { width: 400, height: 260, controls: false, highlight: ['India'], referenceLine: { value: 'mean' } };
const Race = (props) => <AnimatedBarRace {...fields} {...look} style={{ fontFamily: 'serif' }} {...props} />;

let clock;
beforeEach(() => void (clock = manualClock()));
afterEach(() => clock.restore());

const nextFrame = () => act(() => new Promise(requestAnimationFrame));
async function play(frames) {
  for (let i = 0; i < frames; i++) {
    await nextFrame();
    clock.advance(16);
  }
}

/** Who paints each canvas that can be seen. One that was handed to a worker has no context to give. */
const painters = (container) =>
  [...container.querySelectorAll('canvas')]
    .filter(({ style }) => style.opacity !== '0')
    .map((canvas) => {
      try {
        return canvas.getContext('2d') && 'page';
      } catch {
        return 'worker';
      }
    });

async function playUntilWorker(container) {
  for (let i = 0; i < 600 && painters(container)[0] !== 'worker'; i++) {
    await play(1);
    expect(painters(container).length).toBeLessThan(2);
  }
  expect(painters(container)).toEqual(['worker']);
}

test('a worker takes over a race that plays, draws the same picture, and gives it back for a resize or a pause', async () => {
  const ref = createRef();
  const { container, rerender } = render(<Race ref={ref} />);
  await playUntilWorker(container);
  clock.advance(3000);
  const still = render(<Race renderer="canvas" progress={ref.current.getState().progress} />);
  const wanted = await pixelsOf(still.container.firstChild);
  await expect
    .poll(async () => shareThatDiffers(await pixelsOf(ref.current), wanted), { timeout: 10_000 })
    .toBeLessThan(0.002);

  rerender(<Race ref={ref} width={380} />);
  expect(painters(container)).toEqual(['page']);
  await playUntilWorker(container);
  act(() => ref.current.pause());
  expect(container.querySelector('canvas')).toBe(null);
  expect(container.querySelector('[data-bar]')).not.toBe(null);
}, 30_000);

test('a web font, own marks and a chosen renderer keep it on the page', async () => {
  const face = new FontFace('Brand', 'local(serif)');
  document.fonts.add(face);
  onTestFinished(() => document.fonts.delete(face));
  const { container } = render(
    <>
      <Race height={90} style={{ fontFamily: '"Brand", serif' }} />
      <Race height={90}>{() => <circle r={2} />}</Race>
      <Race height={90} renderer="canvas" />
    </>,
  );
  await play(25);
  expect([painters(container), container.querySelectorAll('canvas').length]).toEqual([['page', 'page', 'page'], 3]);
});
