import { clamp01 } from '@aquanim/core/transition/transition';
import type { Course } from './course';
import { LEADING, type RaceShot } from './race-layout';
import { spread } from './spread';

/** The share of a label's arrival in which its neighbours make room, before it shows. */
const MAKE_ROOM = 0.25;

/** Where each bar's labels go across the rows, and how clearly. Those of crossing bars keep side by side. */
export function placeLabels(
  { frame, from, to, t }: RaceShot,
  { row, across }: Course,
): { place: number; opacity: number }[] {
  const { bars, edge, view } = frame;
  const line = to.size * LEADING;
  const slack = Math.max(line - row, 0) / 2;
  const [low, high] = [across(0) - slack, across(view.height) + Math.min(slack, 2)];
  // A label starts to fade once it is this far from its bar.
  const leash = Math.max(line, row * 0.7);
  const [middles, claims, sizes]: number[][] = [[], [], []];
  // Packing the labels as high as they may go shows which of them a crowd has no room for.
  let filled = low;
  for (const { key, rank, pinned, opacity } of bars) {
    const [was, willBe] = [from.named?.has(key) ?? true, to.named?.has(key) ?? true];
    const presence = was && willBe ? 1 : was ? 4 - 8 * t : willBe ? 8 * t - 4 : 0;
    const middle = across(rank + 0.5);
    const top = Math.max(filled, middle - leash - line / 2);
    const nearness = 3 - (2 * (top + line / 2 - middle)) / leash;
    // The rows below the edge are kept for the pinned names.
    const left = high - top - (pinned ? 0 : (view.height - edge) * row);
    const room = left < line - 0.5 ? (MAKE_ROOM * left) / line : 1;
    const claim = clamp01(Math.min(presence, nearness, room, opacity * 2, pinned ? 1 : (edge - rank) * 2.5));
    const size = line * Math.min(claim / MAKE_ROOM, 1);
    filled = top + size;
    middles.push(middle);
    claims.push(claim);
    sizes.push(size);
  }
  return spread(middles, sizes, low, high).map((place, i) => ({
    place,
    opacity: (claims[i] - MAKE_ROOM) / (1 - MAKE_ROOM),
  }));
}
