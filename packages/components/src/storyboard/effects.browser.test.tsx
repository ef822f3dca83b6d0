import { pixelsOf, shareThatDiffers } from '#test/charts/pixels.fixture';
import { render, screen } from '@testing-library/react';
import { LiquidChart, storyboard } from 'aquanim';
import { expect, test } from 'vitest';

/** A black square of 200 px. */
const frame = {
  view: { x: 0, y: 0, width: 1, height: 1 },
  liquids: [{ key: 'a', fill: '#000', rects: [{ x: 0, y: 0, width: 1, height: 1 }] }],
};
const square = { duration: 0, stages: [], at: () => frame };

async function paint(type, renderer, progress) {
  const entrance = storyboard({ version: 1, units: [{ select: 'data', effects: [{ type }] }] });
  const { unmount } = render(
    <div style={{ background: '#fff', padding: 30 }}>
      <LiquidChart transition={square} axes={false} width={220} height={220} {...{ entrance, renderer, progress }} />
    </div>,
  );
  const pixels = await pixelsOf(screen.getByRole('img').parentElement);
  unmount();
  return pixels;
}
const inkOf = (pixels) => pixels.filter((value, i) => i % 4 === 0 && value < 128).length;

test.each([
  ['fill', 0.3, 0.3],
  ['wipe', 0.3, 0.3],
  ['grow', 0.5, 0.25],
  ['wheel', 0.375, 0.375],
  // Half of the radius that reaches the corners.
  ['circle', 0.5, Math.PI / 8],
])('%s at %d inks %d of a square, in SVG and on a canvas alike', async (type, progress, share) => {
  const whole = inkOf(await paint(type, 'svg', 1));
  const [svg, canvas] = [await paint(type, 'svg', progress), await paint(type, 'canvas', progress)];
  expect(Math.abs(inkOf(svg) / whole - share)).toBeLessThan(0.01);
  expect(shareThatDiffers(svg, canvas)).toBeLessThan(0.005);
});
