import {
  otherSide,
  residualOf,
  type ConfusionFrame,
  type ConfusionLiquid,
  type ConfusionPanel,
} from '@aquanim/core/confusion';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { BACKGROUND, TEXT } from '@aquanim/core/paint';
import { clamp01 } from '@aquanim/core/transition';
import { boxOf, hatch } from '@aquanim/engine/marks';
import { cellLabel, countBelow, countText, LEAST_LABELLED } from './cell-label';
import { blend, inkFor, NEUTRAL, palette, residualColor, tint } from './colors';
import { layer } from './layer';
import type { PlacedConfusion, Style } from './layout';
import { groupMark, innerEdge, middleOf, rectMark, textMark } from './pens';
import { cellBox, type Place } from './targets';

/** The side of the least mark that a reader can still find, in pixels. */
const SPECK = 1.5;
/** The side of the least box that has room for an edge. */
const LEAST_EDGED = 4;
/** The opacity of cells outside the active row and column. */
const DIMMED = 0.3;

/** How strongly gains and losses are marked, 0..1: fully for most of a stage that changes amounts. */
export function changeEmphasis({ blend, liquids }: ConfusionFrame): number {
  return liquids.some(({ gain }) => gain) ? clamp01(12 * blend * (1 - blend)) : 0;
}

/** A heatmap's tile: its cell less a hairline, where the cell is big enough to spare one. */
function tileOf(cell: Rect): Rect {
  const side = Math.min(cell.width, cell.height);
  const inset = side > 24 ? 1 : side > 6 ? 0.5 : Math.min(side - SPECK, 0) / 2;
  return { x: cell.x + inset, y: cell.y + inset, width: cell.width - 2 * inset, height: cell.height - 2 * inset };
}

/** A heatmap's empty cells. They are drawn only where they are large, so the pixels bound their number. */
function emptyTiles(panel: ConfusionPanel, placed: PlacedConfusion, style: Style): Mark[] {
  const { rows, columns, given, shade, total } = panel;
  if (placed.plot.height / rows.length < LEAST_LABELLED) return [];
  const filled = new Set(placed.frame.liquids.map(({ row, column }) => row * rows.length + column));
  return rows.flatMap((rowLane, row) =>
    columns.flatMap((columnLane, column) => {
      if (filled.has(row * rows.length + column) || (panel.errorsOnly && row === column)) return [];
      const sides = { [given]: rowLane.class, [otherSide(given)]: columnLane.class };
      const fill =
        shade === 'residual' ? residualColor(residualOf(0, sides.actual, sides.predicted, total)) : tint(NEUTRAL, 0.08);
      const tile = tileOf(cellBox(panel, { row, column }, placed));
      const key = `${row} ${column}`;
      const zero = textMark(`${key} 0`, style.formatValue(0), ...middleOf(tile), {
        fill: blend(fill, inkFor(fill), 0.4),
      });
      const hasRoom = tile.height > 36 && tile.width > placed.measure(zero.text, zero.size) + 16;
      return [rectMark(key, tile, { fill }), ...(hasRoom ? [zero] : [])];
    }),
  );
}

/** Stands in for liquid that is too small to see. It is painted paler, since it is larger than the truth. */
function speckOf(box: Rect): Rect {
  const width = Math.max(box.width, 1);
  const height = Math.max(box.height, SPECK ** 2 / width);
  return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
}

/**
 * Says that a cell gains or loses, with a solid or a dashed edge and, where there is room, an arrow. The other charts'
 * red and blue would read here as wrong and right.
 */
function changeMarks({ key, gain }: ConfusionLiquid, box: Rect, fill: string, opacity: number): Mark[] {
  const edge = { ...innerEdge(`${key}→edge`, box, TEXT, 1.5, 0.8 * opacity), dashed: gain < 0 };
  if (box.width < 64 || box.height < 20) return [edge];
  const pen = { fill: inkFor(fill), weight: 600, opacity };
  return [edge, textMark(`${key}→arrow`, gain > 0 ? '↑' : '↓', box.x + box.width - 9, box.y + 10, pen)];
}

/**
 * The cells: their liquid, edges and hatching, the shades that hide them in a heatmap, and their numbers.
 * With `isMerged`, cells of one colour are one shape.
 */
export function cellMarks(placed: PlacedConfusion, style: Style, active: Place | undefined, isMerged: boolean): Mark[] {
  const { frame } = placed;
  const panel = frame.panels.at(-1)!;
  const { heat, square, pack, pile } = panel.pose;
  const isPouring = frame.panels.length > 1;
  const pitch = boxOf(panel.box, placed).height / panel.rows.length;
  // In smaller cells only the least counts would find room, and would draw the eye from the greater.
  const hasCountsBelow = square === 1 && pack === 0 && pitch > 48;
  const emphasis = changeEmphasis(frame);
  const paints = palette(placed, style);
  // Where a shade hides its liquid, it stands for it.
  const roles = ['liquid', 'guide', heat < 1 ? 'guide' : 'liquid', 'guide'];
  const [fills, specks, tiles, changes] = roles.map((role) => layer(role, isMerged));
  const [hatches, edges, notes, labels]: Mark[][] = [[], [], [], []];
  const seams: number[][] = [];

  for (const liquid of frame.liquids) {
    const { key, datum, gain } = liquid;
    const opacity = !active || active.row === liquid.row || active.column === liquid.column ? 1 : DIMMED;
    const boxes = liquid.rects.map((rect) => boxOf(rect, placed));
    // While a liquid pours, its speck goes with the larger part.
    let box = boxes.at(frame.blend < 0.5 ? 0 : -1)!;
    let fill = '';
    if (heat < 1) {
      const paint = paints.liquid(liquid);
      const { edge, edgeWidth, hatching } = paint;
      fill = paint.fill;
      const isSpeck = box.width < 1 || box.width * box.height < SPECK ** 2;
      if (!isSpeck || !isMerged)
        fills.add(liquid, boxes, hatching && box.width < LEAST_EDGED ? blend(fill, edge, 0.4) : fill, opacity);
      if (isSpeck) {
        // A cell that comes or goes brings its speck with it.
        const presence = gain ? Math.min(Math.round((4 * liquid.share) / Math.abs(gain)) / 4, 1) : 1;
        specks.add(liquid, [speckOf(box)], hatching ? edge : fill, 0.75 * opacity * presence);
      } else if (edgeWidth > 0 && Math.min(box.width, box.height) > LEAST_EDGED) {
        edges.push(...boxes.map((each, i) => innerEdge(i + key, each, edge, edgeWidth, opacity)));
      }
      if (hatching && box.width >= LEAST_EDGED) {
        hatches.push({
          type: 'line',
          role: 'edge',
          key,
          paths: hatch(boxes),
          stroke: edge,
          opacity: 0.55 * opacity * hatching,
        });
      }
      // A seam would hide a sliver.
      if (pile > 0 && box.width > 2) for (const { x, y, height } of boxes) seams.push([x, y, x, y + height]);
    }
    if (heat > 0) {
      box = tileOf(cellBox(panel, liquid, placed));
      fill = paints.tile(liquid, box.height);
      tiles.add(liquid, [box], fill, opacity);
    }
    const side = Math.min(box.width, box.height);
    // A cell with no room for an edge grows stronger or fainter instead.
    if (gain && side > 2 * LEAST_EDGED) notes.push(...changeMarks(liquid, box, fill, emphasis * opacity));
    else if (gain && frame.stage === 'update')
      changes.add(liquid, [speckOf(box)], gain > 0 ? TEXT : BACKGROUND, opacity);
    if (opacity < 1 || isPouring || placed.isSparkline) continue;
    const label = side >= LEAST_LABELLED ? cellLabel(liquid, box, fill, placed, style) : [];
    if (label.length > 0) labels.push(...label);
    else if (hasCountsBelow) {
      labels.push(
        ...countBelow(key, countText(liquid.count, datum.count, style), box, cellBox(panel, liquid, placed), placed),
      );
    }
  }

  return [
    groupMark('liquids', fills.marks),
    groupMark('hatching', hatches),
    { type: 'line', role: 'edge', key: 'seams', paths: seams, stroke: BACKGROUND, opacity: pile },
    groupMark('edges', edges),
    groupMark('specks', specks.marks, 1 - heat),
    groupMark('empty', heat > 0 ? emptyTiles(panel, placed, style) : [], heat),
    groupMark('shades', tiles.marks, heat),
    groupMark('changes', changes.marks, 0.25 * emphasis),
    groupMark('notes', notes),
    groupMark('numbers', labels, square < 0.5 ? heat : (2 * square - 1) * Math.abs(2 * pile - 1)),
  ];
}
