import { equal } from '@aquanim/core/input';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { axesOf, palettes, squared, type MorphFrame } from '@aquanim/core/morph';
import { AXIS, TEXT, type Colors, type ColorScheme } from '@aquanim/core/paint';
import { type Drawing, type Tip } from '@aquanim/engine/drawing';
import { legendMarks, type LegendEntry } from '@aquanim/engine/marks';
import { inPixels, type Format } from './axis-labels';
import { axesMarks } from './axis-marks';
import { layoutMorph, type MorphLayout } from './layout';
import { activeMarks, crowdMark, rowMarks, type PaletteOf } from './row-marks';
import type { MorphDatum, Rows } from './rows';
import { rowTargets, type PlacedMorph } from './targets';

interface Setting<Row> {
  rows: Rows<Row>;
  colors?: Colors | ColorScheme;
  legend?: boolean;
  formatValue?: Format;
  tipOf(datum: MorphDatum<Row>): Tip;
  entryOf(name: string): Partial<LegendEntry>;
  /** The rectangle that is being dragged out. */
  brush: { readonly current: Rect | undefined };
}

/** Above this many rows, a mark for each costs more than it is worth, and a canvas is the faster painter. */
const MOST_SEPARATE_ROWS = 1000;

const isCrowded = ({ keys }: MorphFrame): boolean => keys.length > MOST_SEPARATE_ROWS;

function railMarks({ frame, plot }: PlacedMorph): Mark[] {
  const area = squared(plot, frame.square);
  return frame.rails.map(({ path, opacity }, i) => {
    const paths = [inPixels(path, area).flat()];
    return { type: 'line', role: 'axis', key: `${i}`, paths, stroke: AXIS, opacity };
  });
}

function brushMarks(brush: Rect | undefined): Mark[] {
  if (!brush) return [];
  const box = { ...brush, type: 'rect', role: 'guide', radius: 2 } as const;
  return [
    { ...box, key: 'brush', fill: TEXT, opacity: 0.06 },
    { ...box, key: 'brush edge', stroke: TEXT, opacity: 0.6, dashed: true },
  ];
}

export function morphDrawing<Row>(setting: Setting<Row>): Drawing<MorphFrame, MorphLayout, MorphDatum<Row>> {
  const { rows, colors, legend, formatValue, tipOf, entryOf, brush } = setting;
  // Only a layout's room can ask the page for its colours, and one is always made before any marks.
  let paletteOf: PaletteOf;

  function marks(placed: PlacedMorph, isBatched: boolean): Mark[] {
    const { frame, plot, from, to, t, active } = placed;
    const [behind, above] = axesMarks(placed);
    const { note } = t < 0.5 ? from : to;
    const noteOpacity = note.length > 0 && equal(from.note, to.note) ? 1 : Math.abs(2 * t - 1);
    return [
      behind,
      ...railMarks(placed),
      isBatched
        ? crowdMark(frame, plot, rows, paletteOf)
        : { type: 'group', key: 'rows', marks: rowMarks(frame, plot, rows, paletteOf) },
      ...activeMarks(frame, plot, active, paletteOf),
      above,
      { type: 'group', role: 'legend', key: 'note', marks: note, opacity: noteOpacity },
      { type: 'group', role: 'legend', key: 'legend', marks: legendMarks(from.legend, to.legend, t) },
      ...brushMarks(brush.current),
    ];
  }

  return {
    layout(frame, room) {
      const { backdrop, table } = frame;
      const present = new Set(table.groups);
      paletteOf = palettes(colors, room.resolve);
      const names = (legend ?? table.classes.length > 1) ? table.classes : [];
      const entries = names.map((name, i) => ({
        name,
        color: paletteOf(table).colors[i],
        priority: +present.has(i),
        ...entryOf(name),
      }));
      return layoutMorph({ ...backdrop, axes: axesOf(frame) }, entries, room, formatValue);
    },
    marks: (placed) => marks(placed, isCrowded(placed.frame)),
    separateMarks: (placed) => marks(placed, false),
    prefersCanvas: isCrowded,
    targets: rowTargets(rows),
    describe: (datum) => ({
      ...tipOf(datum),
      color: paletteOf(rows.table).colors[rows.table.classes.indexOf(datum.group!)],
    }),
    projection: (frame, plot) => [frame.view, squared(plot, frame.square)],
  };
}
