import { spread } from '@aquanim/core/race';
import { clamp01 } from '@aquanim/core/transition';
import type { Course } from './course';
import type { PlacedRace } from './layout';

/** The share of a label's arrival in which its neighbours make room, before it shows. */
const MAKE_ROOM = 0.5;

/**
 * How clearly each lane's labels show, and where they go across the rows: on its middle, but side by side as two lanes
 * trade. `widths` are for labels that each take their own room.
 */
export function placeLabels(
  { frame: { edge, view }, from, to, t }: PlacedRace,
  { row, across, lanes, pitch }: Course,
  widths?: readonly number[],
): { opacities: number[]; places(narrower?: readonly number[]): number[] } {
  const slack = Math.max(pitch - row, 0) / 2;
  const [low, high] = [across(0) - slack, across(view.height) + Math.min(slack, 2)];
  // A label starts to fade once it is this far from its bar.
  const leash = Math.max(pitch, row * 0.7);
  const middles = lanes.map(({ middle }) => across(middle));
  // Packing the labels as high as they may go shows which of them a crowd has no room for.
  let filled = low;
  const claims = lanes.map(({ bar: { key, pinned }, presence }, i) => {
    const line = widths?.[i] ?? pitch;
    const [was, willBe] = [from.named?.has(key) ?? true, to.named?.has(key) ?? true];
    const turn = was && willBe ? 1 : was ? 4 - 8 * t : willBe ? 8 * t - 4 : 0;
    const top = Math.max(filled, middles[i] - leash - line / 2);
    const nearness = 3 - (2 * (top + line / 2 - middles[i])) / leash;
    // The rows below the edge are kept for the pinned names.
    const left = high - top - (pinned ? 0 : (view.height - edge) * row);
    const room = left < line - 0.5 ? (MAKE_ROOM * left) / line : 1;
    const claim = clamp01(Math.min(turn, nearness, room, presence));
    filled = top + line * Math.min(claim / MAKE_ROOM, 1);
    return claim;
  });
  return {
    opacities: claims.map((claim) => (claim - MAKE_ROOM) / (1 - MAKE_ROOM)),
    places(narrower = widths) {
      const sizes = claims.map((claim, i) => (narrower?.[i] ?? pitch) * Math.min(claim / MAKE_ROOM, 1));
      return spread(middles, sizes, low, high);
    },
  };
}
