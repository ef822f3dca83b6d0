import { clamp01, ease } from '../transition/transition';
import type { Choreography } from './methods';
import type { Order } from './standings';

/** One name's way through one step. */
export interface Track {
  /** The row that it starts in. */
  row: number;
  /** Its moves in order, as `[start, rows down, start, rows down, ...]`. Moves that overlap add up, with no jump. */
  moves: number[];
}

/** A step's orders as a track for each name that shows. `restingRow` is where a name is when out of the top. */
export function tracksOf(
  from: Order,
  { orders }: Choreography,
  pinned: readonly number[],
  restingRow: (name: number) => number,
): Map<number, Track> {
  const tracks = new Map<number, Track>();
  for (const name of pinned) tracks.set(name, { row: restingRow(name), moves: [] });
  from.forEach((name, row) => tracks.set(name, { row, moves: [] }));
  const rows: number[] = [];
  from.forEach((name, row) => (rows[name] = row));
  const move = (name: number, start: number, row: number): void => {
    if (!tracks.has(name)) tracks.set(name, { row: restingRow(name), moves: [] });
    tracks.get(name)!.moves.push(start, row - (rows[name] ?? restingRow(name)));
    rows[name] = row;
  };
  const last = [...from];
  for (const [start, order, first] of orders) {
    const offset = first ?? 0;
    const before = last.slice(offset, first === undefined ? undefined : first + order.length);
    if (first === undefined) last.length = order.length;
    order.forEach((name, i) => {
      if (name >= 0 && name !== before[i]) move(name, start, offset + i);
      last[offset + i] = name;
    });
    // Those whose row is now another's have left the top.
    for (const name of before) if (name >= 0 && last[rows[name]] !== name) move(name, start, restingRow(name));
  }
  return tracks;
}

/** The row of a track at `phase`, 0..1, of its step. */
export function rowAt({ row, moves }: Track, phase: number, moveLength: number): number {
  for (let i = 0; i < moves.length && moves[i] < phase; i += 2) {
    const t = (phase - moves[i]) / moveLength;
    row += moves[i + 1] * (t > 1 - 1e-9 ? 1 : ease(t));
  }
  return row;
}

/** How strongly to mark a track's coming rise, 0..1: from `lead` before the move until it is over. */
export function cueAt({ moves }: Track, phase: number, moveLength: number, lead: number): number {
  let cue = 0;
  for (let i = 0; i < moves.length; i += 2) {
    if (moves[i + 1] >= 0) continue;
    const since = phase - moves[i];
    cue = Math.max(cue, clamp01(Math.min(3 * (1 + since / lead), 3 * (1 - since / moveLength))));
  }
  return cue;
}
