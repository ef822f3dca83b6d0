import { binAt, fillOf, histogramSpans, nearest, type HistogramFrame } from '@aquanim/core/histogram';
import type { Mark } from '@aquanim/core/marks';
import type { Drawing } from '@aquanim/engine/drawing';
import { boxOf, cropped, legendMarks } from '@aquanim/engine/marks';
import { axesMarks, type PlacedHistogram } from './axis-marks';
import { cellColor, liquidMarks, outlineMarks, overMarks } from './bar-marks';
import { binOf, tipOf, type Bin } from './describe';
import { layoutOf, type HistogramLayout, type Look } from './layout';
import { referring } from './references';
import { bandMarks } from './selection';
import { shareMarks } from './share-marks';
import { binTargets } from './targets';

/** With more cells than this in motion, parsing a path costs more than a canvas does. */
const MOST_SVG_CELLS = 120;

/** One rectangle for each liquid in each bin. Between two sets of bins, one for each cell that they share. */
function barMarks(placed: PlacedHistogram, look: Look): Mark[] {
  const { frame } = placed;
  const histogram = nearest(frame)!;
  const taken = new Set<string>();
  return frame.liquids.flatMap(({ key, rects, datum: part }) => {
    return rects.map((rect): Mark => {
      const index = binAt(histogram.cuts, rect.x);
      const datum = binOf(histogram, index, look.wording, look.sourceOf(histogram), part.group);
      const fill = fillOf(part, frame, cellColor(placed, look, rect, part.group));
      // A bar keeps its key when it is selected, so only a second part of one needs more.
      const name = [part.group, index].join(' ').trim();
      const isFirst = !taken.has(name);
      taken.add(name);
      return {
        ...boxOf(rect, placed),
        type: 'rect',
        role: 'bar',
        key: isFirst ? name : `${name} ${key} ${rect.x}`,
        fill,
        datum,
      };
    });
  });
}

export function histogramDrawing(look: Look): Drawing<HistogramFrame, HistogramLayout, Bin> {
  const around = (placed: PlacedHistogram, bars: Mark[]): Mark[] => [
    ...bandMarks(placed),
    ...axesMarks(placed, look),
    ...cropped([...outlineMarks(placed, 0.85), ...bars, ...overMarks(placed, look)], placed),
    ...shareMarks(placed, look),
    {
      type: 'group',
      role: 'legend',
      key: 'legend',
      marks: legendMarks(placed.from.legend, placed.to.legend, placed.t),
    },
  ];
  return {
    layout: (frame, room) => layoutOf(frame, look, room),
    marks: (placed) => around(placed, liquidMarks(placed, look)),
    separateMarks: (placed) => around(placed, barMarks(placed, look)),
    prefersCanvas: (frame, animating) => animating && frame.surface.levels.length > MOST_SVG_CELLS,
    spans: (frame) => histogramSpans(frame, look.axis),
    ...referring(look),
    targets: binTargets(look),
    describe: (bin) => tipOf(bin, look.wording),
  };
}
