import type { ConfusionFrame, ConfusionLiquid, ConfusionPanel } from '@aquanim/core/confusion/frame';
import { residualOf } from '@aquanim/core/confusion/scores';
import { otherSide } from '@aquanim/core/confusion/settings';
import type { Rect } from '@aquanim/core/liquid/rect';
import type { Mark } from '@aquanim/core/marks/mark';
import { inkOn } from '@aquanim/core/paint/ink';
import { ADDED, REMOVED } from '@aquanim/core/paint/theme';
import { clamp01 } from '@aquanim/core/transition/transition';
import { hatch } from '../marks/hatch';
import { boxOf, outline } from '../marks/liquid-marks';
import { cellLabel, countBelow, LEAST_LABELLED } from './cell-label';
import type { ConfusionShot, Style } from './confusion-layout';
import { NEUTRAL, palette, residualColor, tint } from './paints';
import { cornersOf, groupMark, innerEdge, middleOf, rectMark, textMark } from './pens';
import { cellBox, type Place } from './targets';

/** The side of the least mark that a reader can still find, in pixels. */
const SPECK = 1.5;
/** The side of the least box that has room for an edge. */
const LEAST_EDGED = 4;
/** Among this many cells, the liquid under a speck is not worth drawing too. */
const CROWD = 2000;
/** The opacity of cells outside the active row and column. */
const DIMMED = 0.3;

/** How strongly gains and losses are marked, 0..1: fully for most of a stage that changes amounts. */
export function changeEmphasis({ blend, liquids }: ConfusionFrame): number {
  return liquids.some(({ gain }) => gain !== 0) ? clamp01(12 * blend * (1 - blend)) : 0;
}

/** A heatmap's tile: its cell less a hairline, where the cell is big enough to spare one. */
function tileOf(cell: Rect): Rect {
  const side = Math.min(cell.width, cell.height);
  const inset = side > 24 ? 1 : side > 6 ? 0.5 : Math.min(side - SPECK, 0) / 2;
  return { x: cell.x + inset, y: cell.y + inset, width: cell.width - 2 * inset, height: cell.height - 2 * inset };
}

/** A heatmap's empty cells. They are drawn only where they are large, so the pixels bound their number. */
function emptyTiles(panel: ConfusionPanel, shot: ConfusionShot, style: Style): Mark[] {
  const { rows, columns, given, shade, total } = panel;
  if (shot.plot.height / rows.length < LEAST_LABELLED) return [];
  const filled = new Set(shot.frame.liquids.map(({ row, column }) => row * rows.length + column));
  return rows.flatMap((rowLane, row) =>
    columns.flatMap((columnLane, column) => {
      if (filled.has(row * rows.length + column) || (panel.errorsOnly && row === column)) return [];
      const sides = { [given]: rowLane.class, [otherSide(given)]: columnLane.class };
      const fill =
        shade === 'residual' ? residualColor(residualOf(0, sides.actual, sides.predicted, total)) : tint(NEUTRAL, 0.08);
      const tile = tileOf(cellBox(panel, { row, column }, shot));
      const key = `${row} ${column}`;
      const zero = textMark(`${key} 0`, style.formatValue(0), ...middleOf(tile), { fill: inkOn(fill), opacity: 0.4 });
      const hasRoom = tile.height > 36 && tile.width > shot.measure(zero.text, zero.size) + 16;
      return [rectMark(key, tile, { fill }), ...(hasRoom ? [zero] : [])];
    }),
  );
}

/** Stands in for liquid that is too small to see. It is paler than liquid, since it is larger than the truth. */
function speckMark({ key, gain, share }: ConfusionLiquid, box: Rect, fill: string, opacity: number): Mark {
  const width = Math.max(box.width, 1);
  const height = Math.max(box.height, SPECK ** 2 / width);
  const [x, y] = middleOf(box);
  const presence = gain ? Math.min(share / Math.abs(gain), 1) : 1;
  return {
    type: 'rect',
    key,
    x: x - width / 2,
    y: y - height / 2,
    width,
    height,
    fill,
    opacity: 0.65 * opacity * presence,
  };
}

/** Says that a cell gains or loses, with an edge and, where there is room, an arrow in its corner. */
function changeMarks({ key, gain }: ConfusionLiquid, box: Rect, fill: string, opacity: number): Mark[] {
  const edge = innerEdge(`${key}→edge`, box, gain > 0 ? ADDED : REMOVED, 2, opacity);
  if (box.width < 64 || box.height < 20) return [edge];
  const pen = { fill: inkOn(fill), weight: 600, opacity };
  return [edge, textMark(`${key}→arrow`, gain > 0 ? '↑' : '↓', box.x + box.width - 9, box.y + 10, pen)];
}

/** The cells: their liquid, edges and hatching, the shades that hide them in a heatmap, and their numbers. */
export function cellMarks(shot: ConfusionShot, style: Style, active: Place | undefined): Mark[] {
  const { frame } = shot;
  const panel = frame.panels.at(-1)!;

  const { heat, square, pack, pile } = panel.pose;
  const isPouring = frame.panels.length > 1;
  // In smaller cells only the least counts would find room, and would draw the eye from the greater.
  const hasCountsBelow = square === 1 && pack === 0 && boxOf(panel.box, shot).height / panel.rows.length > 56;
  const emphasis = changeEmphasis(frame);
  const paints = palette(frame, style.colors);
  const [fills, hatches, edges, tiles, notes, labels]: Mark[][] = [[], [], [], [], [], []];

  /** Draws a cell's liquid, and returns its colour. */
  const drawLiquid = (liquid: ConfusionLiquid, box: Rect, opacity: number): string => {
    const { key, datum, rects } = liquid;
    const { fill, edge, edgeWidth, hatching } = paints.liquid(liquid);
    const isSpeck = box.width < 1 || box.width * box.height < SPECK ** 2;
    if (!isSpeck || frame.liquids.length < CROWD) {
      const paths = isPouring ? outline(rects, shot) : [cornersOf(box)];
      fills.push({ type: 'shape', role: 'liquid', key, datum, paths, fill, opacity });
    }
    if (isSpeck) {
      notes.push(speckMark(liquid, box, hatching ? edge : fill, opacity * (1 - heat)));
    } else if (edgeWidth > 0 && Math.min(box.width, box.height) > (hatching ? 1 : LEAST_EDGED)) {
      const boxes = rects.map((rect) => boxOf(rect, shot));
      edges.push(...boxes.map((each, i) => innerEdge(i + key, each, edge, edgeWidth, opacity)));
      const paths = hatching ? hatch(boxes) : [];
      if (paths.length > 0)
        hatches.push({ type: 'line', role: 'edge', key, paths, stroke: edge, opacity: 0.5 * opacity * hatching });
    }
    return fill;
  };

  /** Draws a cell's shade, and returns its colour. Where it hides the liquid, it stands for it. */
  const drawTile = (liquid: ConfusionLiquid, box: Rect, opacity: number): string => {
    const { key, datum } = liquid;
    const fill = paints.tile(liquid, box.height);
    const paths = [cornersOf(box)];
    tiles.push({ type: 'shape', role: heat < 1 ? 'guide' : 'liquid', key, datum, paths, fill, opacity });
    return fill;
  };

  for (const liquid of frame.liquids) {
    const opacity = !active || active.row === liquid.row || active.column === liquid.column ? 1 : DIMMED;
    // While a liquid pours, its speck goes with the larger part.
    let box = boxOf(liquid.rects.at(frame.blend < 0.5 ? 0 : -1)!, shot);
    let fill = heat < 1 ? drawLiquid(liquid, box, opacity) : '';
    if (heat > 0) {
      box = tileOf(cellBox(panel, liquid, shot));
      fill = drawTile(liquid, box, opacity);
    }
    const side = Math.min(box.width, box.height);
    if (liquid.gain && side > LEAST_EDGED) notes.push(...changeMarks(liquid, box, fill, emphasis * opacity));
    if (opacity < 1 || isPouring) continue;
    const label = side >= LEAST_LABELLED ? cellLabel(liquid, box, fill, shot, style) : [];
    if (label.length > 0) labels.push(...label);
    else if (hasCountsBelow) labels.push(...countBelow(liquid, box, cellBox(panel, liquid, shot), shot, style));
  }

  return [
    groupMark('liquids', fills),
    groupMark('hatching', hatches),
    groupMark('edges', edges),
    groupMark('empty', heat > 0 ? emptyTiles(panel, shot, style) : [], heat),
    groupMark('shades', tiles, heat),
    groupMark('notes', notes),
    groupMark('numbers', labels, square < 0.5 ? heat : (2 * square - 1) * Math.abs(2 * pile - 1)),
  ];
}
