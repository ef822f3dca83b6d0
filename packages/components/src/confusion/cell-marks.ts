import type { ConfusionFrame, ConfusionPanel } from '@aquanim/core/confusion/frame';
import { residualOf } from '@aquanim/core/confusion/scores';
import { otherSide } from '@aquanim/core/confusion/settings';
import type { Rect } from '@aquanim/core/liquid/rect';
import type { Mark } from '@aquanim/core/marks/mark';
import { inkOn } from '@aquanim/core/paint/ink';
import { ADDED, REMOVED } from '@aquanim/core/paint/theme';
import { clamp01 } from '@aquanim/core/transition/transition';
import { hatch } from '../marks/hatch';
import { boxOf, liquidMark } from '../marks/liquid-marks';
import { cellLabel, countBelow, LEAST_LABELLED } from './cell-label';
import type { ConfusionShot, Style } from './confusion-layout';
import { blend, blendPaints, heatColor, NEUTRAL, paintOf, residualColor, tint } from './paints';
import { groupMark, innerEdge, middleOf, rectMark, textMark } from './pens';
import { cellBox, type Place } from './targets';

/** The side of the least mark that a reader can still find, in pixels. */
const SPECK = 1.5;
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

/** The cells: their liquid, edges and hatching, the shades that hide them in a heatmap, and their numbers. */
export function cellMarks(shot: ConfusionShot, style: Style, active: Place | undefined): Mark[] {
  const { frame } = shot;
  const panel = frame.panels.at(-1)!;
  const firstPose = frame.panels[0].pose;
  const { pose } = panel;
  const { heat, square, pack, pile } = pose;
  const isPouring = frame.panels.length > 1;
  const emphasis = changeEmphasis(frame);
  const [fills, tiles, edges, hatches, specks, labels]: Mark[][] = [[], [], [], [], [], []];

  for (const liquid of frame.liquids) {
    const { key, looks, rects, gain } = liquid;
    const opacity = !active || active.row === liquid.row || active.column === liquid.column ? 1 : DIMMED;
    const last = paintOf(looks[1], pose, style.colors);
    const paint =
      looks[0] === looks[1] ? last : blendPaints(paintOf(looks[0], firstPose, style.colors), last, frame.blend);
    let { fill } = paint;
    // While it pours, a liquid's number and speck go with the larger part.
    let box = boxOf(rects[isPouring && frame.blend > 0.5 ? 1 : 0], shot);

    if (heat < 1) {
      fills.push({ ...liquidMark(liquid, shot, fill), opacity });
      const boxes = isPouring ? rects.map((rect) => boxOf(rect, shot)) : [box];
      if (box.width < 1 || box.width * box.height < SPECK ** 2) {
        const width = Math.max(box.width, 1);
        const height = Math.max(box.height, SPECK ** 2 / width);
        const [x, y] = middleOf(box);
        const speck = { x: x - width / 2, y: y - height / 2, width, height };
        const presence = gain && Math.min(liquid.share / Math.abs(gain), 1);
        specks.push(
          rectMark(key, speck, { fill: paint.hatching ? paint.edge : fill, opacity: opacity * (gain ? presence : 1) }),
        );
      } else if (Math.min(box.width, box.height) > 3 || paint.hatching) {
        if (paint.edgeWidth > 0)
          edges.push(...boxes.map((each, i) => innerEdge(i + key, each, paint.edge, paint.edgeWidth, opacity)));
        if (paint.hatching > 0 && box.width > 3) {
          hatches.push({
            type: 'line',
            role: 'edge',
            key,
            paths: hatch(boxes),
            stroke: paint.edge,
            opacity: 0.55 * opacity * paint.hatching,
          });
        }
      }
    }
    if (square < 0.5 && !isPouring) box = tileOf(cellBox(panel, liquid, shot));
    if (heat > 0) {
      fill = blend(heatColor(looks[0], liquid.level), heatColor(looks[1], liquid.level), frame.blend);
      const { x, y, width, height } = box;
      const paths = [[x, y, x + width, y, x + width, y + height, x, y + height]];
      tiles.push({
        type: 'shape',
        role: heat < 1 ? 'guide' : 'liquid',
        key,
        datum: liquid.datum,
        paths,
        fill,
        opacity,
      });
    }
    if (gain && Math.min(box.width, box.height) > 3) {
      specks.push(innerEdge(`${key}→`, box, gain > 0 ? ADDED : REMOVED, 2.5, emphasis * opacity));
    }
    if (opacity < 1 || isPouring || (square < 0.5 && heat === 0)) continue;
    const sign = gain && emphasis > 0.5 ? (gain > 0 ? ' ↑' : ' ↓') : '';
    const label =
      Math.min(box.width, box.height) >= LEAST_LABELLED ? cellLabel(liquid, box, fill, sign, shot, style) : [];
    if (label.length > 0) labels.push(...label);
    else if (square === 1 && pack === 0)
      labels.push(...countBelow(liquid, box, cellBox(panel, liquid, shot), shot, style));
  }

  const labelOpacity = square < 0.5 ? heat : (2 * square - 1) * Math.abs(2 * pile - 1);
  return [
    groupMark('liquids', fills),
    groupMark('hatching', hatches),
    groupMark('edges', edges),
    groupMark('empty', heat > 0 ? emptyTiles(panel, shot, style) : [], heat),
    groupMark('shades', tiles, heat),
    groupMark('specks', specks),
    groupMark('numbers', labels, labelOpacity),
  ];
}
