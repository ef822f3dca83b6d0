import type { Mark, TextMark } from '@aquanim/core/marks';
import { BACKGROUND, TEXT } from '@aquanim/core/paint';
import { fitShares, type SharesDatum, type SharesFrame } from '@aquanim/core/shares';
import { lerp } from '@aquanim/core/transition';
import type { Drawing } from '@aquanim/engine/drawing';
import { legendMarks } from '@aquanim/engine/marks';
import { labelMarks } from './labels';
import { layoutShares, type Options, type SharesChartLayout } from './layout';
import { shareTargets } from './targets';
import { tilesOf, type PlacedShares } from './tiles';

function sharesMarks(placed: PlacedShares, options: Options): Mark[] {
  const { from, to, t, frame } = placed;
  const marks: Mark[] = [];
  const focus: Mark[] = [];
  for (const { cell, paths, box, area, fill } of tilesOf(placed)) {
    const { key, datum } = cell;
    // A gap is a stroke, and takes no area. It narrows with its cell, so that a crowd of slivers keeps its colour.
    const strokeWidth = Math.min(area / (box.width + box.height) / 5, 1) * (1 - frame.spread);
    const stroke = strokeWidth > 0.05 && cell.share < 1 ? BACKGROUND : undefined;
    marks.push({ type: 'shape', role: 'liquid', key, datum, paths, fill, stroke, strokeWidth });
    if (key === placed.active)
      focus.push({ type: 'shape', role: 'focus', key: '/focus', paths, stroke: TEXT, strokeWidth: 2, round: true });
  }
  // A row of the legend is there only while the plot leaves room for it.
  const floor = placed.bounds.y + lerp(from.legend.height, to.legend.height, t);
  const legend = legendMarks(from.legend, to.legend, t).filter((mark) => (mark as TextMark).y + 12 < floor);
  return marks.concat(labelMarks(placed, options), focus, legend);
}

export function sharesDrawing(options: Options): Drawing<SharesFrame, SharesChartLayout, SharesDatum> {
  const { path, setPath } = options;
  return {
    layout: (frame, room) => layoutShares(frame, room, options),
    fit: (frame, ...ends) =>
      fitShares(
        frame,
        ends.map(({ plot }) => plot.width / plot.height),
      ),
    marks: (placed) => sharesMarks(placed, options),
    targets: shareTargets(),
    press(datum) {
      const step = datum && (datum.path[path.length] ?? (datum.count > 1 && datum.name));
      // A cell that is draining away belongs to another group.
      if (step && datum.path.every((name, i) => name === (path[i] ?? name))) setPath([...path, step]);
    },
    key({ key }) {
      const isBack = !!path[0] && (key === 'Backspace' || key === 'Escape');
      if (isBack) setPath(path.slice(0, -1));
      return isBack;
    },
  };
}
