import { boundsOf, type Rect } from '../liquid/rect';
import { clamp01, reverse, stage, type Transition } from '../transition/transition';
import type { ConfusionFrame, ConfusionLiquid } from './frame';
import { layOut, placed } from './layout';
import { withZooms } from './reframe';
import { frameOf, type Scene } from './scene';
import { cellKey } from './sheet';
import type { Table } from './table';

/** The examples that go from one cell of the old chart to one cell of the new. */
interface Stream {
  source: ConfusionLiquid;
  target: ConfusionLiquid;
  count: number;
}

const POUR_MS = 750;
const SLIDE_MS = 280;
/** The space between the two charts, which holds the second one's labels, as a share of the wider. */
export const AISLE = 0.3;

function streamsOf(tables: [Table, Table], liquids: (readonly ConfusionLiquid[])[]): Map<string, Stream> {
  const cells = liquids.map((list) => new Map(list.map((liquid) => [liquid.key, liquid])));
  const streams = new Map<string, Stream>();
  for (const [actual, predicted, count] of tables[1].source.entries) {
    const [source, target] = tables.map(({ shownAs }, i) => cells[i].get(cellKey(shownAs[actual], shownAs[predicted])));
    if (!source || !target) continue;
    const key = source.key === target.key ? source.key : `${source.key}→${target.key}`;
    streams.set(key, { source, target, count: count + (streams.get(key)?.count ?? 0) });
  }
  return streams;
}

const filled = ({ x, y, width, height }: Rect, level: number): Rect => ({ x, y, width, height: height * level });

/** Cuts cells into upright slices, one for each stream, from left to right. */
function slicer(): (cell: ConfusionLiquid, count: number) => Rect {
  const taken = new Map<ConfusionLiquid, number>();
  return (cell, count) => {
    const [rect] = cell.rects;
    const start = taken.get(cell) ?? rect.x;
    const width = rect.width * (count / cell.count);
    taken.set(cell, start + width);
    return { x: start, y: rect.y, width, height: rect.height };
  };
}

/**
 * Makes room beside a chart, pours into another arrangement of the same examples there, and slides that into its
 * place. Tiles that changed places directly would pass through each other. Both tables have the same source, and
 * both scenes the same view.
 */
export function pour(from: Scene, to: Scene, tables: [Table, Table]): Transition<ConfusionFrame> {
  const [first, last] = [frameOf(from), frameOf(to)];
  const [{ box }] = first.panels;
  const { width } = last.panels[0].box;
  // It is the larger chart that slides, since the smaller would be lost in a view that has room for both.
  if (width < 0.9 * box.width) return reverse(pour(to, from, [tables[1], tables[0]]));
  const left = box.width + AISLE * Math.max(box.width, width);
  const [panel, liquids] = layOut(to.sheet, to.pose, left);
  const view = boundsOf([box, panel.box]);
  const labels = [...new Set([...from.framing.labels, ...to.framing.labels])];
  const framing = { view: to.framing.view, labels, isCropped: true };
  const slice = slicer();
  const streams = Array.from(streamsOf(tables, [first.liquids, liquids]), ([key, { source, target, count }]) => {
    const stream = placed(target, [slice(source, count), slice(target, count)]);
    stream.key = key;
    if (source.count < target.count) stream.datum = source.datum;
    stream.count = count;
    stream.share = count / tables[1].total;
    stream.looks = [source.looks[1], target.looks[1]];
    return stream;
  });
  const pouring = stage('pour', 'shape', POUR_MS, (t) => ({
    view,
    framing,
    blend: t,
    liquids: streams.map((stream) => {
      const [a, b] = stream.rects;
      return placed(stream, [filled(a, 1 - t), filled(b, t)]);
    }),
    panels: [
      { ...first.panels[0], opacity: clamp01(8 - 8 * t) },
      { ...panel, opacity: clamp01(8 * t) },
    ],
  }));
  const sliding = stage('slide', 'shape', SLIDE_MS, (t) => {
    const [moved, cells] = layOut(to.sheet, to.pose, left * (1 - t));
    return { view, framing, blend: 1, liquids: cells, panels: [moved] };
  });
  return withZooms(first, [pouring, sliding], last);
}
