import { lerp } from '../transition/transition';
import type { ConfusionLiquid } from './frame';
import { byPlace, type Sheet, type SheetClass } from './sheet';
import { placesOf } from './tally';

const labelOf = (each: SheetClass): string => each.class.label;

/** Pairs the classes of two sheets, whose common classes are in the same order. A missing one has no size. */
function pairClasses(from: Sheet, to: Sheet): [SheetClass, SheetClass][] {
  const [inFrom, inTo] = [from, to].map((sheet) => new Set(sheet.classes.map(labelOf)));
  const absent = (each: SheetClass): SheetClass => ({
    ...each,
    room: 0,
    rowShare: 0,
    columnShare: 0,
    gap: 0,
    opacity: 0,
  });
  const pairs: [SheetClass, SheetClass][] = [];
  for (let i = 0, j = 0; i < inFrom.size || j < inTo.size;) {
    const [a, b] = [from.classes[i], to.classes[j]];
    if (a && !inTo.has(labelOf(a))) pairs.push([from.classes[i++], absent(a)]);
    else pairs.push([inFrom.has(labelOf(b)) ? from.classes[i++] : absent(b), to.classes[j++]]);
  }
  return pairs;
}

/** The sheets between two that have the same `given`: every amount moves linearly, so the total is kept. */
export function blendSheets(from: Sheet, to: Sheet): (t: number) => Sheet {
  if (from === to) return () => to;
  const classes = pairClasses(from, to);
  const places = placesOf(classes.map(([each]) => labelOf(each)));
  const drained = (cell: ConfusionLiquid): ConfusionLiquid => ({ ...cell, count: 0, share: 0, level: 0 });
  const cells = new Map<string, [ConfusionLiquid, ConfusionLiquid]>();
  for (const sheet of [from, to]) {
    const moved = sheet.classes.map((each) => places.get(labelOf(each))!);
    for (const each of sheet.cells) {
      const cell = { ...each, row: moved[each.row], column: moved[each.column] };
      // A drained diagonal still has its examples, while a cell that the new matrix lacks has none.
      const datum = to.facts.errorsOnly && cell.row === cell.column ? cell.datum : { ...cell.datum, count: 0 };
      if (sheet === from) cells.set(cell.key, [cell, { ...drained(cell), datum }]);
      else cells.set(cell.key, [cells.get(cell.key)?.[0] ?? drained(cell), cell]);
    }
  }
  const tracks = [...cells.values()]
    .sort(([a], [b]) => byPlace(a, b))
    .map(([a, b]) => ({
      a,
      b,
      // Counts that are all scaled alike give shares that differ by rounding alone.
      gain: Math.abs(b.share - a.share) > 1e-12 * a.share ? b.share - a.share : 0,
      looks: [a.looks[1], b.looks[1]] as const,
    }));
  return (t) => ({
    classes: classes.map(([a, b]) => ({
      class: b.class,
      room: lerp(a.room, b.room, t),
      rowShare: lerp(a.rowShare, b.rowShare, t),
      columnShare: lerp(a.columnShare, b.columnShare, t),
      gap: lerp(a.gap, b.gap, t),
      opacity: lerp(a.opacity, b.opacity, t),
    })),
    // Fields are listed, not spread, since this runs for every cell of every frame.
    cells: tracks.map(({ a, b, gain, looks }) => ({
      key: b.key,
      datum: b.datum,
      row: b.row,
      column: b.column,
      count: lerp(a.count, b.count, t),
      share: lerp(a.share, b.share, t),
      level: lerp(a.level, b.level, t),
      gain,
      looks,
      rects: b.rects,
    })),
    unit: lerp(from.unit, to.unit, t),
    facts: { ...(t < 0.5 ? from : to).facts, total: to.facts.total },
  });
}
