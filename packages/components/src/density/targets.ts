import { firstFrom, valueAt, warp, type DensitySeries, type DensityState, type FullFrame } from '@aquanim/core/density';
import { contains } from '@aquanim/core/liquid';
import type { PlacedFrame, Target, Targets } from '@aquanim/engine/drawing';
import type { DensityDatum } from './props';

type Placed = PlacedFrame<FullFrame, unknown>;

/** How far from a line, in pixels, the pointer finds it. */
const REACH = 24;

/** The state that has most of the picture. */
const stateOf = ({ frame }: Placed): DensityState => (frame.t < 0.5 ? frame.from : frame.to);

/** The series and the sample that a target's key names. A series' own key names no sample. */
export function sampleAt(placed: Placed, key = ''): [DensitySeries | undefined, number] {
  const { bundle, matches } = stateOf(placed);
  const name = key.slice(key.indexOf('\0') + 1);
  return [bundle.series[matches.find((s) => bundle.series[s].key === name)!], parseInt(key)];
}

/** The sample nearest to `x` on either side of it that is no gap. */
function nearest({ xs, ys }: DensitySeries, x: number, i = firstFrom(xs, x)): number {
  return Number.isFinite(ys[i]) && !(Number.isFinite(ys[i - 1]) && x - xs[i - 1] < xs[i] - x) ? i : i - 1;
}

/** The samples of the matching series. Left and right follow a series, and up and down go to the next one there. */
export function sampleTargets<L>(
  datumOf: (series: DensitySeries, index: number) => DensityDatum,
  isBusy: (placed: Placed, point: { x: number; y: number }) => boolean,
): Targets<FullFrame, L, DensityDatum> {
  function targetOf(placed: Placed, series: DensitySeries | undefined, i: number): Target<DensityDatum> | undefined {
    if (!series) return undefined;
    const { x, y, width, height } = placed.plot;
    const box = { x: placed.x(series.xs[i]) - 4, y: placed.y(series.ys[i]) - 4, width: 8, height: 8 };
    if (!(box.x > x - 5 && box.x < x + width && box.y > y - 5 && box.y < y + height)) return undefined;
    const datum = datumOf(series, i);
    return { key: `${i}\0${series.key}`, datum, box, ringless: true, link: datum.x };
  }
  /** The sample at `x` of the matching series that has the least `cost`. */
  function best(
    placed: Placed,
    x: number,
    limit: number,
    cost: (series: DensitySeries, i: number, s: number) => number,
  ) {
    const { bundle, matches } = stateOf(placed);
    let found: DensitySeries | undefined;
    for (const s of matches) {
      const each = cost(bundle.series[s], firstFrom(bundle.series[s].xs, x), s);
      if (each < limit) [limit, found] = [each, bundle.series[s]];
    }
    return found && targetOf(placed, found, nearest(found, x));
  }
  function along(placed: Placed, series: DensitySeries | undefined, i: number, step: number) {
    let target;
    for (; series && !target && i >= 0 && i < series.xs.length; i += step) target = targetOf(placed, series, i);
    return target;
  }
  const typical = (placed: Placed): DensitySeries | undefined => {
    const { bundle, picks, matches } = stateOf(placed);
    return bundle.series[picks[0] ?? matches[0]];
  };
  return {
    pick(placed, point) {
      const { plot, frame, x, y } = placed;
      const isNear = contains(
        { ...plot, x: plot.x - 4, width: plot.width + 8, height: plot.height + 4 },
        point.x,
        point.y,
      );
      if (!isNear || isBusy(placed, point)) return undefined;
      const at = frame.view.x + ((point.x - plot.x) / plot.width) * frame.view.width;
      const { picks } = stateOf(placed);
      return best(placed, at, REACH ** 2, ({ xs, ys }, i, s) => {
        // The distance to the segment under the pointer, or else to the one end of it that there is.
        const [a, b] = [Number.isFinite(ys[i - 1]) ? i - 1 : i, Number.isFinite(ys[i]) ? i : i - 1];
        const [px, py, dx, dy] = [point.x - x(xs[a]), point.y - y(ys[a]), x(xs[b]) - x(xs[a]), y(ys[b]) - y(ys[a])];
        const t = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 0), 1);
        // A line that is drawn wins over those that run just beside it.
        return (px - t * dx) ** 2 + (py - t * dy) ** 2 - (picks.includes(s) ? 9 - picks.indexOf(s) : 0);
      });
    },
    // The key of a line's mark, or of the picture's, stands for a first sample.
    find: (placed, key) =>
      key.includes('\0')
        ? targetOf(placed, ...sampleAt(placed, key))
        : along(placed, sampleAt(placed, key)[0] ?? typical(placed), 0, 1),
    linked(placed, link) {
      const { bundle } = stateOf(placed);
      const isKey = typeof link === 'string';
      const series = isKey ? sampleAt(placed, link)[0] : typical(placed);
      if (isKey || !series) return along(placed, series, 0, 1);
      const x = warp(link, bundle.logs[0]);
      return Number.isNaN(valueAt(series, x)) ? undefined : targetOf(placed, series, nearest(series, x));
    },
    step(placed, key, direction) {
      const [own, i] = sampleAt(placed, key);
      const series = own ?? typical(placed);
      if (direction === 'last') return series && along(placed, series, series.xs.length - 1, -1);
      if (direction === 'first' || !own) return along(placed, series, 0, 1);
      const sign = direction === 'right' || direction === 'up' ? 1 : -1;
      if (direction === 'left' || direction === 'right') return along(placed, own, i + sign, sign);
      // Series with equal values are taken in the data's order, so that each can be reached.
      const [x, place] = [own.xs[i], stateOf(placed).bundle.series.indexOf(own)];
      let [least, order] = [Infinity, Infinity];
      let rank = 0;
      return best(placed, x, 0, (other, j, s) => {
        const rise = sign * (other.ys[nearest(other, x, j)] - own.ys[i]);
        const isAhead = rise > 0 || (rise === 0 && sign * (s - place) > 0);
        if (!isAhead || rise > least || (rise === least && sign * s > order)) return 0;
        [least, order] = [rise, sign * s];
        return --rank;
      });
    },
  };
}
