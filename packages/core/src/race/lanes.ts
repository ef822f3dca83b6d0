import { clamp01, ease, lerp } from '../transition/transition';
import type { RaceBar, RaceFrame } from './race-frame';
import { spread } from './spread';

/** The room that one bar has to itself in a frame, in rows. */
export interface RaceLane {
  /** The bar. */
  bar: RaceBar;
  /** Its centre line: `rank + 0.5`, unless it makes way for others or is passing the edge. */
  middle: number;
  /** How much of a row it has: 1 with no other bar near. */
  thickness: number;
  /** Below 1 as the bar comes or goes. Its neighbours have made room for a label by 0.5. */
  presence: number;
}

/**
 * Shares the rows among a frame's bars, from the top down. Bars that meet grow thin and keep side by side, `least` rows
 * apart, which should be the height of a label. They then trade lanes quickly, one as a stripe within the other: draw
 * the thickest first, and none is hidden. Lanes are continuous wherever frames are.
 */
export function raceLanes({ bars, edge, view }: RaceFrame, least = 0.5): RaceLane[] {
  const lanes = bars.map((bar): RaceLane => {
    const sight = clamp01((bar.pinned ? view.height : edge) - bar.rank);
    const presence = Math.min((1.5 * sight) / least, 2 * bar.opacity, 1);
    return { bar, middle: bar.rank + sight / 2, thickness: sight, presence };
  });
  const slots = spread(
    lanes.map(({ middle }) => middle),
    lanes.map(({ presence }) => least * Math.min(2 * presence, 1)),
    0,
    view.height,
  );
  // A trade lies wholly to one side of equal ranks, so bars that all meet at one moment are then side by side.
  const turns = [...bars.keys()];
  const reach = least / 3;
  bars.forEach(({ key, rank }, i) => {
    for (let j = i + 1; j < bars.length && bars[j].rank - rank < reach; j++) {
      if (key < bars[j].key) continue;
      const span = reach * Math.min(lanes[i].presence, lanes[j].presence);
      const traded = ease(clamp01(1 - (bars[j].rank - rank) / span));
      turns[i] += traded;
      turns[j] -= traded;
    }
  });
  turns.forEach((turn, i) => {
    const slot = Math.max(Math.floor(turn), 0);
    lanes[i].middle = lerp(slots[slot], slots[slot + 1] ?? slots[slot], turn - slot);
  });

  lanes.sort((a, b) => a.middle - b.middle);
  const depths = lanes.map(() => 1);
  lanes.forEach((lane, i) => {
    for (let j = i + 1; j < lanes.length && lanes[j].middle - lane.middle < 1; j++) {
      const other = lanes[j];
      const gap = other.middle - lane.middle;
      const room = Math.max(gap, least);
      lane.thickness = Math.min(lane.thickness, lerp(1, room, other.presence));
      other.thickness = Math.min(other.thickness, lerp(1, room, lane.presence));
      depths[lane.bar.key > other.bar.key ? i : j] += 2 * (1 - gap / room) * lane.presence * other.presence;
    }
    lane.thickness /= depths[i];
  });
  return lanes;
}
