import type { FullFrame, Line } from '@aquanim/core/line';
import { seek } from '@aquanim/core/series';
import type { Target, Targets } from '@aquanim/engine/drawing';
import { samplesIn } from './describe';
import type { LineLayout, PlacedLines } from './layout';
import type { LineDatum } from './props';

export type DatumOf = (line: Line, index: number, lines: readonly Line[]) => LineDatum;

/** How far to either side, in pixels, a spike draws the pointer to itself. */
const REACH = 2;
/** In a crowd of samples, the arrow keys visit the extremes of stretches this many pixels wide. */
const STRIDE = 8;

export const xAt = ({ frame: { view }, plot }: PlacedLines, pixel: number): number =>
  view.x + ((pixel - plot.x) / plot.width) * view.width;

const inView = (placed: PlacedLines, { series }: Line): [number, number] =>
  samplesIn(series, [xAt(placed, placed.plot.x - 0.51), xAt(placed, placed.plot.x + placed.plot.width + 0.51)]);

/** The sample that a target's key names, by its x, since indices shift as a stream drops old samples. */
export function sampleOf({ frame }: PlacedLines, key = ''): [Line, number] | undefined {
  const [x, nth, ...name] = key.split(' ');
  const line = frame.state.lines.find((each) => each.key === name.join(' '));
  const i = line ? seek(line.series.xs, +x) + +nth : -1;
  return line?.series.xs[i] === +x ? [line, i] : undefined;
}

/** Real samples, found by binary search and the tree. */
export function sampleTargets(datumOf: DatumOf): Targets<FullFrame, LineLayout, LineDatum> {
  function target(placed: PlacedLines, line: Line, i: number): Target<LineDatum> | undefined {
    const [start, end] = inView(placed, line);
    const [x, value] = [line.series.xs[i], line.series.value(i)];
    if (i < start || i >= end || Number.isNaN(value)) return undefined;
    const { y: top, height } = placed.plot;
    const y = Math.max(top, Math.min(placed.y(placed.frame.place(value)), top + height));
    return {
      key: `${x} ${i - seek(line.series.xs, x)} ${line.key}`,
      datum: datumOf(line, i, placed.frame.state.lines),
      box: { x: placed.x(x) - 6, y: y - 6, width: 12, height: 12 },
      ringless: true,
      link: x,
    };
  }

  /** The sample nearest an x. Among those about as near, the one nearest the height `y`, in pixels. */
  function nearest(placed: PlacedLines, lines: readonly Line[], x: number, y?: number): Target<LineDatum> | undefined {
    const pixel = placed.frame.view.width / placed.plot.width;
    let [best, least]: [[Line, number] | undefined, number] = [undefined, Infinity];
    for (const line of lines) {
      const { series } = line;
      const [start, end] = inView(placed, line);
      const after = seek(series.xs, x, start, end);
      const near = y === undefined ? [] : series.extremes(...samplesIn(series, [x - REACH * pixel, x + REACH * pixel]));
      const closest = after === end || (after > start && x - series.xs[after - 1] < series.xs[after] - x) ? after - 1 : after;
      for (const i of [closest, ...near]) {
        const aside = Math.abs(series.xs[i] - x) / pixel;
        const off = Math.abs(placed.y(placed.frame.place(series.value(i))) - (y ?? 0));
        const distance = y === undefined ? aside + 0 * off : 4 * aside + off;
        if (i >= start && i < end && distance < least) [best, least] = [[line, i], distance];
      }
    }
    return best && target(placed, ...best);
  }

  return {
    pick(placed, { x, y }) {
      const { plot, frame } = placed;
      const isOver = x > plot.x - 8 && x < plot.x + plot.width + 6 && y > plot.y - 8 && y < plot.y + plot.height + 8;
      return isOver ? nearest(placed, frame.state.lines, xAt(placed, x), y) : undefined;
    },
    find(placed, key) {
      const sample = sampleOf(placed, key);
      if (sample) return target(placed, ...sample);
      // A whole line, as a script clicks it, stands for its first sample.
      const named = placed.frame.state.lines.filter((line) => line.key === key);
      return nearest(placed, named, placed.frame.view.x);
    },
    linked(placed, x) {
      const { view, state } = placed.frame;
      return typeof x === 'number' && x >= view.x && x <= view.x + view.width ? nearest(placed, state.lines, x) : undefined;
    },
    step(placed, key, direction) {
      const { view, state } = placed.frame;
      const { lines } = state;
      const sample = sampleOf(placed, key);
      if (sample && (direction === 'up' || direction === 'down')) {
        const [line, i] = sample;
        // The lines in the order in which they lie at this x.
        const found = lines
          .flatMap((each) => (each === line ? target(placed, line, i) : nearest(placed, [each], line.series.xs[i])) ?? [])
          .sort((a, b) => b.datum.y - a.datum.y);
        return found[found.findIndex(({ datum }) => datum.series === line.key) + (direction === 'up' ? -1 : 1)];
      }
      for (const line of sample ? [sample[0]] : lines) {
        const { series } = line;
        const [start, end] = inView(placed, line);
        const stops = (
          end - start > placed.plot.width
            ? series.query({ domain: [view.x, view.x + view.width], columns: Math.ceil(placed.plot.width / STRIDE) })
            : Array.from({ length: end - start }, (_, k) => start + k)
        ).filter((i) => i >= start && i < end && !Number.isNaN(series.value(i)));
        const i =
          direction === 'last'
            ? stops.at(-1)
            : !sample || direction === 'first'
              ? stops[0]
              : direction === 'left'
                ? stops.findLast((stop) => stop < sample[1])
                : stops.find((stop) => stop > sample[1]);
        if (i !== undefined) return target(placed, line, i);
      }
    },
  };
}
