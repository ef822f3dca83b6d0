import { equal } from '@aquanim/core/input';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import {
  axesOf,
  palettes,
  sideOf,
  spansOf,
  squared,
  type MorphAxis,
  type MorphFrame,
  type MorphTable,
} from '@aquanim/core/morph';
import { AXIS, swatchOf, TEXT, type Colors, type ColorScheme } from '@aquanim/core/paint';
import { lerp } from '@aquanim/core/transition';
import type { Drawing, Room, Tip } from '@aquanim/engine/drawing';
import { legendMarks, type LegendEntry } from '@aquanim/engine/marks';
import { inPixels } from './axis-labels';
import { axesMarks } from './axis-marks';
import type { SettledAxis } from './axis-settings';
import { layoutMorph, type MorphLayout } from './layout';
import type { MorphReference } from './props';
import { layoutReferences, referenceMarks } from './references';
import { activeMarks, crowdMark, rowMarks, type PaletteOf } from './row-marks';
import type { MorphDatum, Rows } from './rows';
import { rowTargets, type PlacedMorph } from './targets';

interface Setting<Row> {
  rows: Rows<Row>;
  colors?: Colors | ColorScheme;
  /** The table on which a scheme chooses. */
  basis: MorphTable;
  legend?: boolean;
  references?: readonly MorphReference[];
  settle(axes: readonly MorphAxis[], room: Room): SettledAxis[];
  tipOf(datum: MorphDatum<Row>): Tip;
  entryOf(name: string, color: string): Partial<LegendEntry>;
  /** The rectangle that is being dragged out. */
  brush: { readonly current: Rect | undefined };
}

/** Above this many rows, a mark for each costs more than it is worth, and a canvas is the faster painter. */
const MOST_SEPARATE_ROWS = 1000;

const isCrowded = ({ keys }: MorphFrame): boolean => keys.length > MOST_SEPARATE_ROWS;

function railMarks({ frame, plot, xAxis, yAxis }: PlacedMorph): Mark[] {
  const area = squared(plot, frame.square);
  return frame.rails.map(({ path, opacity }, i) => {
    const paths = [inPixels(path, area).flat()];
    // The line of a hidden axis fades as it turns to lie that axis's way.
    const [dx, dy] = [0, 1].map((k) => Math.abs(path.at(-1)![k] - path[0][k]));
    const across = lerp(dx / (dx + dy) || 0, +(sideOf({ path }) === 'x'), frame.square);
    const shown = lerp(+!yAxis.isHidden, +!xAxis.isHidden, across);
    return { type: 'line', role: 'axis', key: `${i}`, paths, stroke: AXIS, opacity: opacity * shown };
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
  const { rows, colors, basis, legend, references, settle, tipOf, entryOf, brush } = setting;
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
      ...referenceMarks(placed),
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
      const present = new Uint8Array(table.classes.length);
      for (let i = 0; i < table.groups.length; i++) present[table.groups[i]] = 1;
      paletteOf = palettes(colors, room.resolve, basis);
      const names = (legend ?? table.classes.length > 1) ? table.classes : [];
      const own = names.map((): (string | undefined)[] => []);
      table.colors?.forEach((color, row) => own[table.groups[row]]?.push(color));
      const entries = names.map((name, i) => {
        const color = swatchOf(paletteOf(table).colors[i], own[i]);
        return { name, color, priority: present[i], ...entryOf(name, color) };
      });
      const axes = axesOf(frame);
      const layout = layoutMorph({ ...backdrop, axes }, settle(axes, room), entries, room);
      return { ...layout, references: layoutReferences(references ?? [], frame, layout, room) };
    },
    marks: (placed) => marks(placed, isCrowded(placed.frame)),
    separateMarks: (placed) => marks(placed, false),
    prefersCanvas: isCrowded,
    targets: rowTargets(rows),
    describe: (datum) => ({
      ...tipOf(datum),
      color:
        rows.table.colors?.[rows.positionOf(datum.key)!] ??
        paletteOf(rows.table).colors[rows.table.classes.indexOf(datum.group!)],
    }),
    spans: spansOf,
    projection: (frame, plot) => [frame.view, squared(plot, frame.square)],
  };
}
