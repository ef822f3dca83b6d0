import { pixelScale } from '@aquanim/core/axis';
import { histogramSpans, sameReading, type HistogramFrame } from '@aquanim/core/histogram';
import { refuse } from '@aquanim/core/input';
import { lerp } from '@aquanim/core/transition';
import type { Drawing } from '@aquanim/engine/drawing';
import type { PlacedHistogram } from './axis-marks';
import type { Bin } from './describe';
import type { HistogramLayout, Look } from './layout';

/** Where references go. Once the liquid levels out, neither axis reads as it did, so they have no place. */
export function referring({
  axis,
  sourceOf,
}: Look): Pick<Drawing<HistogramFrame, HistogramLayout, Bin>, 'placeOf' | 'statistic'> {
  /** An axis that changes its units does so half way through the stage, and a reference glides across that. */
  const glided = ({ frame, from, to, t }: PlacedHistogram, side: 'x' | 'y', value: number): number => {
    if (frame.levelled || !frame.total) return NaN;
    if (side === 'x' ? from.spans.x.isLog === to.spans.x.isLog : sameReading(from.reading, to.reading)) return value;
    const [start, end] = [from, to].map(({ spans }) => Math.max(-1, Math.min(pixelScale(spans[side], 0, 1)(value), 2)));
    // A value of less than zero has no logarithm.
    return pixelScale(histogramSpans(frame, axis)[side], 0, 1).invert(lerp(start || 0, end || 0, t));
  };
  return {
    placeOf: (placed, side, value) => (typeof value === 'number' ? glided(placed, side, value) : undefined),
    statistic(placed, side, asked) {
      let [sum, weights] = [0, 0];
      for (const { histogram, weight } of placed.frame.blend) {
        const source = sourceOf(histogram);
        if (side === 'y' || !source) refuse('references', 'at values, along y or with ready-made counts', asked);
        sum += (weight || 1) * source.statistic(asked);
        weights += weight || 1;
      }
      return sum / weights;
    },
  };
}
