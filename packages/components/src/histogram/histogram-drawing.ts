import { fillOf } from '@aquanim/core/histogram/fills';
import { nearest, type HistogramFrame } from '@aquanim/core/histogram/frame';
import { binAt } from '@aquanim/core/histogram/search';
import { greatest } from '@aquanim/core/histogram/state';
import { contains } from '@aquanim/core/liquid/rect';
import type { Mark } from '@aquanim/core/marks/mark';
import type { Drawing, Target, Targets } from '../chart/drawing';
import { legendMarks } from '../marks/legend';
import { boxOf } from '../marks/liquid-marks';
import { axesMarks, type HistogramShot } from './axes';
import { liquidMarks, outlineMarks, overMarks } from './bar-marks';
import { binOf, tipOf, type HistogramDatum } from './bins';
import { layoutOf, type HistogramLayout, type Look } from './layout';
import { bandMarks, valueAt } from './selecting';

/** With more cells than this in motion, parsing a path costs more than a canvas does. */
const MOST_SVG_CELLS = 120;

function binTargets({ wording }: Look): Targets<HistogramFrame, HistogramLayout, HistogramDatum> {
  const targetAt = (shot: HistogramShot, index: number): Target<HistogramDatum> | undefined => {
    const histogram = nearest(shot.frame);
    if (histogram?.counts[index] === undefined) return undefined;
    const datum = binOf(histogram, index, wording);
    const { cuts, levels } = shot.frame.surface;
    const [first, last] = [binAt(cuts, datum.low), binAt(cuts, datum.high)];
    const height = greatest(levels.slice(first, cuts[last] < datum.high ? last + 1 : last));
    return { key: `${index}`, datum, box: boxOf({ x: datum.low, y: 0, width: datum.high - datum.low, height }, shot) };
  };
  return {
    pick(shot, { x, y }) {
      const edges = nearest(shot.frame)?.edges;
      const isOnBins = edges && shot.frame.levelled < 0.5 && contains(shot.plot, x, y);
      return isOnBins ? targetAt(shot, binAt(edges, valueAt(shot, x))) : undefined;
    },
    find: (shot, key) => targetAt(shot, Number(key)),
    step(shot, key, direction) {
      const last = (nearest(shot.frame)?.counts.length ?? 0) - 1;
      const index = Math.min(Number(key), last);
      const moves = { left: index - 1, right: index + 1, first: 0, last, up: -1, down: -1 };
      return targetAt(shot, key === undefined && direction !== 'last' ? 0 : moves[direction]);
    },
  };
}

/** One rectangle for each liquid in each bin. Between two sets of bins, one for each cell that they share. */
function barMarks(shot: HistogramShot, look: Look): Mark[] {
  const { frame } = shot;
  const histogram = nearest(frame)!;
  const taken = new Set<string>();
  return frame.liquids.flatMap(({ key, rects, datum: part }) => {
    const fill = fillOf(part, frame, look.baseColor(part.group));
    return rects.map((rect): Mark => {
      const bin = binOf(histogram, binAt(histogram.edges, rect.x), look.wording);
      const count = bin.groups.find(({ name }) => name === part.group)?.count ?? bin.count;
      const datum = { ...bin, group: part.group, count, share: count / histogram.total };
      // A bar keeps its key when it is selected, so only a second part of one needs more.
      const name = [part.group, bin.index].join(' ').trim();
      const isFirst = !taken.has(name);
      taken.add(name);
      return {
        ...boxOf(rect, shot),
        type: 'rect',
        role: 'bar',
        key: isFirst ? name : `${name} ${key} ${rect.x}`,
        fill,
        datum,
      };
    });
  });
}

export function histogramDrawing(look: Look): Drawing<HistogramFrame, HistogramLayout, HistogramDatum> {
  const around = (shot: HistogramShot, bars: Mark[]): Mark[] => [
    ...bandMarks(shot),
    ...axesMarks(shot, look),
    ...outlineMarks(shot, 0.85),
    ...bars,
    ...overMarks(shot, look),
    { type: 'group', role: 'legend', key: 'legend', marks: legendMarks(shot.from.legend, shot.to.legend, shot.t) },
  ];
  return {
    layout: (frame, room) => layoutOf(frame, look, room),
    marks: (shot) => around(shot, liquidMarks(shot, look)),
    separateMarks: (shot) => around(shot, barMarks(shot, look)),
    prefersCanvas: (frame, animating) => animating && frame.surface.levels.length > MOST_SVG_CELLS,
    targets: binTargets(look),
    describe: (bin) => tipOf(bin, look.wording),
  };
}
