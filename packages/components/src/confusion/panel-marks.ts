import type { ConfusionPanel } from '@aquanim/core/confusion';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { AXIS, BACKGROUND, GRID, TEXT } from '@aquanim/core/paint';
import { clamp01, lerp } from '@aquanim/core/transition';
import { boxOf } from '@aquanim/engine/marks';
import { countBelow, countText, LEAST_LABELLED } from './cell-label';
import { inkFor, NEUTRAL, tint } from './colors';
import { layer } from './layer';
import { LABEL_SIZE, type PlacedConfusion, type Style } from './layout';
import { groupMark, innerEdge, middleOf, rectMark, textMark } from './pens';
import type { Place } from './targets';

/** Lines closer than this many pixels would be a wash of grey. */
const LEAST_PITCH = 7;
/** More margin squares than this are merged by colour. */
const MOST_SEPARATE = 100;

/** The walls of the cells. They go as the squares leave them. */
function gridMarks({ box, rows, columns, pose }: ConfusionPanel, placed: PlacedConfusion): Mark[] {
  const { x, y, width, height } = boxOf(box, placed);
  const isRuled = Math.min(width, height) / rows.length >= LEAST_PITCH;
  const tops = [y, ...(isRuled ? rows.map(({ start }) => placed.y(start)) : [y + height])];
  const lefts = [x + width, ...(isRuled ? columns.map(({ start }) => placed.x(start)) : [x])];
  const paths = [...tops.map((top) => [x, top, x + width, top]), ...lefts.map((left) => [left, y, left, y + height])];
  const opacity = clamp01(1 - 2 * pose.pack) * (isRuled ? 1 - pose.heat : 1);
  return [{ type: 'line', role: 'grid', key: 'walls', paths, stroke: GRID, opacity }];
}

/** The margin squares and the unit square. As in the cells, a predicted class fills and an actual class edges. */
function marginMarks(panel: ConfusionPanel, placed: PlacedConfusion, style: Style): Mark[] {
  const { pose, total, errorsOnly } = panel;
  const unit = boxOf(panel.unit, placed);
  const ground = tint(NEUTRAL, 0.2);
  const squares = layer('margin', panel.margins.length > MOST_SEPARATE);
  const marks: Mark[] = [];
  // Lanes differ while a class comes or goes.
  const pitches = new Map(panel.columns.map((lane) => [lane.class.label, placed.x(lane.size) - placed.x(0)]));
  const size = Math.max(...pitches.values()) > 48 ? LABEL_SIZE : 10;
  const holds = (box: Rect, text: string): boolean =>
    box.height >= LEAST_LABELLED && placed.measure(text, size, 600) <= box.width - 4;
  const write = (key: string, text: string, box: Rect, fill: string, opacity = 1, shift = 0): void => {
    const [x, y] = middleOf(box);
    const pen = { role: 'value', size, fill: inkFor(fill), weight: shift < 0 ? 400 : 600, opacity };
    if (holds(box, text)) marks.push(textMark(key, text, x, y + shift, pen));
  };
  for (const margin of panel.margins) {
    const { key, rects, container, side, class: summed } = margin;
    const color = panel.shade === 'class' ? style.classColor(summed, placed) : NEUTRAL;
    const box = boxOf(container, placed);
    const fill = tint(color, side === 'predicted' || box.width < 4 ? 0.44 : 0.16);
    const boxes = rects.map((rect) => boxOf(rect, placed));
    squares.add(margin, boxes, fill, 1);
    if (box.width < 4) continue;
    const isEdged = side === 'actual' || pose[side] > 0;
    if (isEdged) marks.push(innerEdge(`${key}→edge`, box, color, side === 'actual' ? 2 : pose[side]));
    if (pose[side] > 0)
      marks.push(innerEdge(`${key}→band`, boxes.at(-1)!, side === 'actual' ? color : BACKGROUND, 0.75));
    const pitch = pitches.get(summed.label) ?? 0;
    if (pitch < 20) continue;
    const count = countText(container.width ** 2 * total, total, style);
    write(`${key}→count`, count, box, pose[side] > 0.5 ? BACKGROUND : fill);
    // The bottom margin has the unit square's height to write in, and the right one the rest of its row.
    const height = side !== panel.given ? unit.height : pitch > 48 ? (pitch + box.height) / 2 : 0;
    if (!holds(box, count))
      marks.push(...countBelow(`${key}→count`, count, box, { ...box, width: pitch, height }, placed));
  }
  const shown = 1 - Math.min(4 * (pose.actual + pose.predicted), 1);
  const name = errorsOnly ? style.strings.wrong : style.strings.total;
  const shift = unit.height > 37 && holds(unit, name) ? 8 : 0;
  if (shift) write('name', name, unit, ground, shown, -shift);
  write('count', countText(panel.unit.width ** 2 * total, total, style), unit, ground, shown, shift);
  return [rectMark('unit', unit, { fill: ground }), ...squares.marks, ...marks, innerEdge('rim', unit, AXIS, 1)];
}

/** What lies behind a panel's cells: the lit row and column, the grid and the margins. */
export function panelMarks(panel: ConfusionPanel, placed: PlacedConfusion, style: Style, active?: Place): Mark[] {
  const { box, pose } = panel;
  const marks = gridMarks(panel, placed);
  // The bands stand empty behind the packed squares, which then spread to fill them.
  if (pose.pack > 0 && placed.plot.height / panel.rows.length >= LEAST_PITCH) {
    const bands = panel.rows.map(({ start, size, share }, i) =>
      rectMark(`${i}`, boxOf({ ...box, y: start + (size - share) / 2, height: share }, placed), { fill: GRID }),
    );
    marks.push(groupMark('bands', bands, clamp01(2 * pose.pack - 0.4) * (1 - pose.pile / 2)));
  }
  if (active) {
    const [row, column] = [panel.rows[active.row], panel.columns[active.column]];
    const light = (key: string, rect: Rect, shown: number): Mark =>
      rectMark(key, boxOf(rect, placed), { fill: TEXT, opacity: 0.06 * shown });
    marks.push(
      light('row', { ...box, y: row.start, height: row.size }, 1),
      light('column', { ...box, x: column.start, width: column.size }, 1 - pose.pack),
    );
  }
  // The margins are gone before a zoom has carried them off the picture.
  const shown = clamp01(2 * pose.square - 1) * clamp01(4 * lerp(placed.from.margins, placed.to.margins, placed.t) - 3);
  if (shown > 0 && panel.margins.length > 0) marks.push(groupMark('margins', marginMarks(panel, placed, style), shown));
  return marks;
}
