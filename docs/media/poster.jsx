// Several charts as one, which the exporters can draw.
import { moveMarks } from '@aquanim/core/marks';
import { CaptureContext, captureChart } from '@aquanim/engine/capture';
import { measureIn } from '@aquanim/engine/text';
import { cloneElement, useContext } from 'react';

export const fontFamily = '"Noto Sans"';
const [GAP, HEAD] = [20, 28];

/** The transition of a chart of this size, from the props of another. */
export function take(chart, size, from) {
  const names = from && Object.keys({ ...chart.props, ...from.props });
  const element = from
    ? cloneElement(chart, { from: Object.fromEntries(names.map((name) => [name, from.props[name]])) })
    : chart;
  return captureChart(element, { ...size, measure: measureIn(fontFamily) });
}

/** Lays out `panels`, each `{ title, at(milliseconds) }` and all of one size, in rows of `columns`. */
export function Poster({ panels, columns, width, height, duration = 0 }) {
  const marksAt = (time) =>
    panels.flatMap(({ title, at }, i) => {
      const [x, y] = [(i % columns) * (width + GAP), Math.floor(i / columns) * (height + HEAD + GAP)];
      const heading = {
        type: 'text',
        key: `title ${i}`,
        text: title,
        x,
        y: y + 10,
        size: 14,
        weight: 600,
        fill: 'currentColor',
      };
      return [heading, { type: 'group', key: `panel ${i}`, marks: moveMarks(at(time), x, y + HEAD) }];
    });
  useContext(CaptureContext).receive({
    ...{ name: 'aquanim', summary: '', stages: [], progress: 1, duration },
    width: columns * (width + GAP) - GAP,
    height: Math.ceil(panels.length / columns) * (height + HEAD + GAP) - GAP,
    at: (progress) => marksAt(progress * duration),
  });
  return null;
}
