import type { Rect } from '../liquid/rect';
import { lerp } from '../transition/transition';
import type { ConfusionLane, ConfusionLiquid, ConfusionMargin, ConfusionPanel, ConfusionPose } from './frame';
import { otherSide } from './settings';
import { cellKey, largest, sumsOf, type Sheet } from './sheet';

/** Every view hangs from this height, so that a mosaic without its gaps is the square from (0, 0) to (1, 1). */
const TOP = 1;
/** The space between the grid and its margins, as a share of the grid's width. */
const MARGIN_GAP = 0.035;

function rowsOf({ classes }: Sheet, pack: number, pile: number): ConfusionLane[] {
  let y = TOP;
  return classes.map((each) => {
    const side = Math.sqrt(each.room);
    // A lane is as high as its squares or its band, whichever is higher, so rows never meet while they reshape.
    const size = lerp(lerp(side, Math.max(side, each.rowShare), pack), each.rowShare, pile);
    y -= size + pile * each.gap;
    return { class: each.class, start: y, size, share: each.rowShare, opacity: each.opacity };
  });
}

function columnsOf({ classes }: Sheet, left: number, scale = 1): ConfusionLane[] {
  let x = left;
  return classes.map((each) => {
    const size = scale * Math.sqrt(each.room);
    x += size;
    return { class: each.class, start: x - size, size, share: each.columnShare, opacity: each.opacity };
  });
}

/** A cell in a new place. Its fields are listed, not spread, since this runs for every cell of every frame. */
export function placed(cell: ConfusionLiquid, rects: Rect[]): ConfusionLiquid {
  const { key, datum, row, column, count, share, level, gain, looks } = cell;
  return { key, datum, row, column, count, share, level, gain, looks, rects };
}

function heightOf(share: number, row: ConfusionLane, reshape: number): number {
  return lerp(Math.sqrt(share), row.share, reshape);
}

function liquidsOf({ cells }: Sheet, { rows, columns, pose, box }: ConfusionPanel, band: number): ConfusionLiquid[] {
  const { square, pack, reshape } = pose;
  const slack = rows.map(() => band);
  if (pack > 0) for (const { row, share } of cells) slack[row] -= share / heightOf(share, rows[row], reshape) || 0;
  let packedX = 0;
  return cells.map((cell, i) => {
    const row = rows[cell.row];
    const column = columns[cell.column];
    const side = Math.sqrt(cell.share);
    let width = lerp(column.size, side, square);
    let height = square > 0 ? cell.share / width || 0 : cell.level * row.size;
    if (reshape > 0) {
      height = heightOf(cell.share, row, reshape);
      width = cell.share / height || 0;
    }
    // Packed rows keep the slant of the diagonal, so they span the bands' length however few squares each has.
    if (cell.row !== cells[i - 1]?.row)
      packedX = box.x + ((1 - reshape) * Math.max(slack[cell.row], 0) * cell.row) / (rows.length - 1 || 1);
    const x = lerp(column.start + (column.size - width) / 2, packedX, pack);
    packedX += width;
    return placed(cell, [{ x, y: row.start + (square * (row.size - height)) / 2, width, height }]);
  });
}

/** Each margin square drains as its band in the unit square fills, so the two always hold its share. */
function marginsOf(sheet: Sheet, { rows, columns, unit, pose, given }: ConfusionPanel): ConfusionMargin[] {
  return [rows, columns].flatMap((lanes) => {
    const isRow = lanes === rows;
    const side = isRow ? given : otherSide(given);
    const poured = pose[side];
    let below = sheet.unit;
    return sumsOf(sheet.cells, lanes.length, isRow ? 'row' : 'column').flatMap((share, i) => {
      if (share === 0) return [];
      const lane = lanes[i];
      const size = Math.sqrt(share);
      const along = lane.start + (lane.size - size) / 2;
      const [x, y] = isRow ? [unit.x, along] : [along, unit.y + unit.height - size];
      const container = { x, y, width: size, height: size };
      const depth = poured / unit.width;
      below -= share;
      const band = isRow
        ? { ...unit, y: unit.y + below * depth, height: share * depth }
        : {
            x: unit.x + (sheet.unit - below - share) / unit.width,
            y: unit.y,
            width: share / unit.width,
            height: unit.height * poured,
          };
      const rects = [{ ...container, height: size * (1 - poured) }, band].filter(({ height }) => height > 0);
      return { key: cellKey(side, lane.class.label), class: lane.class, side, container, rects };
    });
  });
}

/** How much of its band the fullest row takes: all of it, unless the diagonal is drained. */
function mosaicWidth({ cells, classes, facts }: Sheet): number {
  if (!facts.errorsOnly) return 1;
  return largest(sumsOf(cells, classes.length, 'row'), (share, i) => share && share / classes[i].rowShare) || 1;
}

/** Lays out a sheet in any pose between the views, with its left edge at `left`. */
export function layOut(sheet: Sheet, pose: ConfusionPose, left = 0): [ConfusionPanel, ConfusionLiquid[]] {
  const rows = rowsOf(sheet, pose.pack, pose.pile);
  const columns = columnsOf(sheet, left);
  const width = columns.reduce((sum, { size }) => sum + size, 0);
  const bottom = rows.at(-1)!.start;
  const gap = MARGIN_GAP * width;
  const side = Math.sqrt(sheet.unit);
  const band = mosaicWidth(sheet);
  const panel: ConfusionPanel = {
    ...sheet.facts,
    box: { x: left, y: bottom, width: lerp(width, band, pose.pack), height: TOP - bottom },
    rows,
    columns,
    margins: [],
    unit: { x: left + width + gap, y: bottom - gap - side, width: side, height: side },
    pose,
    opacity: 1,
  };
  if (hasMargins(panel)) panel.margins = marginsOf(sheet, panel);
  const liquids = liquidsOf(sheet, panel, band);
  // The columns close up with the squares that leave them.
  if (pose.pack > 0) panel.columns = columnsOf(sheet, left, panel.box.width / width);
  return [panel, liquids];
}

function hasMargins({ pose }: ConfusionPanel): boolean {
  return pose.square > 0 && pose.pack === 0;
}

/** The window that shows all of a panel. */
export function windowOf(panel: ConfusionPanel): Rect {
  const { box, unit } = panel;
  return hasMargins(panel) ? { x: box.x, y: unit.y, width: unit.x + unit.width - box.x, height: TOP - unit.y } : box;
}
