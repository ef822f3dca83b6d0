import { lerp } from '../transition/transition';
import type { ConfusionLiquid } from './frame';
import { byPlace, type Sheet, type SheetClass } from './sheet';
import { placesOf } from './tally';

const DRY = { count: 0, share: 0, level: 0 };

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

/** A cell at both ends of a blend, in its place among the classes of both. */
interface Track {
  a?: ConfusionLiquid;
  b?: ConfusionLiquid;
  row: number;
  column: number;
}

/** A track's cell at any point. Its fields are listed, not spread, since this runs for every cell of every frame. */
function blendCell({ a, b, row, column }: Track, errorsOnly: boolean): (t: number) => ConfusionLiquid {
  const cell = (b ?? a)!;
  const { key, rects } = cell;
  // A drained diagonal still has its examples, while a cell that the new matrix lacks has none.
  const datum = b || (errorsOnly && row === column) ? cell.datum : { ...cell.datum, count: 0 };
  const looks = [(a ?? cell).looks[1], cell.looks[1]] as const;
  const [from, to] = [a ?? DRY, b ?? DRY];
  // Counts that are all scaled alike give shares that differ by rounding alone.
  const gain = Math.abs(to.share - from.share) > 1e-12 * from.share ? to.share - from.share : 0;
  return (t) => ({
    key,
    datum,
    row,
    column,
    count: lerp(from.count, to.count, t),
    share: lerp(from.share, to.share, t),
    level: lerp(from.level, to.level, t),
    gain,
    looks,
    rects,
  });
}

/** The sheets between two that have the same `given`: every amount moves linearly, so the total is kept. */
export function blendSheets(from: Sheet, to: Sheet): (t: number) => Sheet {
  if (from === to) return () => to;
  const classes = pairClasses(from, to);
  const places = placesOf(classes.map(([each]) => labelOf(each)));
  const tracks = new Map<number, Track>();
  for (const [end, sheet] of [
    ['a', from],
    ['b', to],
  ] as const) {
    const moved = sheet.classes.map((each) => places.get(labelOf(each))!);
    for (const cell of sheet.cells) {
      const [row, column] = [moved[cell.row], moved[cell.column]];
      const place = row * classes.length + column;
      if (!tracks.has(place)) tracks.set(place, { row, column });
      tracks.get(place)![end] = cell;
    }
  }
  const cells = [...tracks.values()].sort(byPlace).map((track) => blendCell(track, to.facts.errorsOnly));
  return (t) => ({
    classes: classes.map(([a, b]) => ({
      class: b.class,
      room: lerp(a.room, b.room, t),
      rowShare: lerp(a.rowShare, b.rowShare, t),
      columnShare: lerp(a.columnShare, b.columnShare, t),
      gap: lerp(a.gap, b.gap, t),
      opacity: lerp(a.opacity, b.opacity, t),
    })),
    cells: cells.map((cellAt) => cellAt(t)),
    unit: lerp(from.unit, to.unit, t),
    facts: { ...(t < 0.5 ? from : to).facts, total: to.facts.total },
  });
}
