import type { Rect } from '@aquanim/core/liquid';

/** Diagonal lines across boxes of pixels, for a line mark. They line up from box to box, and stay put as boxes move. */
export function hatch(boxes: readonly Rect[], slope: 'rising' | 'falling' = 'rising', spacing = 6): number[][] {
  const flip = slope === 'rising' ? 1 : -1;
  const lines: number[][] = [];
  for (const { x, y, width, height } of boxes) {
    if (!(width > 0 && height > 0)) continue;
    // Each line is x + flip * y = sum.
    const top = flip > 0 ? y : -y - height;
    for (let sum = Math.ceil((x + top) / spacing) * spacing; sum < x + width + top + height; sum += spacing) {
      const [left, right] = [Math.max(x, sum - top - height), Math.min(x + width, sum - top)];
      lines.push([left, flip * (sum - left), right, flip * (sum - right)]);
    }
  }
  return lines;
}
