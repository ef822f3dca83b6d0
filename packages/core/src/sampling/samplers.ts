import type { Sampler } from '../morph/table';
import type { ClassPoints } from '../paint/scheme';
import { kdSample, type KdSampleOptions } from './kd-sample';
import { counting } from './points';
import { pyramidStream, type PyramidOptions } from './pyramid-stream';

/** The options of `kdSampling`. */
export interface KdSamplingOptions extends Omit<KdSampleOptions, 'cell'> {
  /** The most rows to show. 5,000 by default. */
  size?: number;
}

/** The options of `pyramidSampling`. */
export interface PyramidSamplingOptions extends PyramidOptions {
  /** How many rows arrive at a time. 10,000 by default. */
  chunk?: number;
  /** The cells along each axis, each of which shows at most one row. 128 by default. */
  resolution?: number;
}

/** A row is kept if any of the plots needs it. */
function samplerOf(key: string, pick: (plot: ClassPoints, plots: number) => Iterable<number>): Sampler {
  const sampler: Sampler = (plots) =>
    Uint32Array.from(new Set(plots.flatMap((plot) => [...pick(plot, plots.length)]))).sort();
  return Object.assign(sampler, { key });
}

/** For `MorphChart`'s `sample`: keeps relative density, outliers and rare classes. See `kdSample`. */
export function kdSampling(options: KdSamplingOptions = {}): Sampler {
  const { size = 5000 } = options;
  return samplerOf(`kd ${JSON.stringify(options)}`, (plot, plots) =>
    kdSample(plot, {
      ...options,
      size: plot.x.length <= counting('size', size) ? size : Math.floor(size / plots) || 1,
    }),
  );
}

function slice(values: ArrayLike<number>, start: number, end: number): ArrayLike<number> {
  return values instanceof Float64Array ? values.subarray(start, end) : Array.prototype.slice.call(values, start, end);
}

/**
 * For `MorphChart`'s `sample`, where rows are appended in chunks: few of those on show change with each. Give every
 * field a `domain`, since a new axis moves every point. See `pyramidStream`.
 */
export function pyramidSampling(options: PyramidSamplingOptions = {}): Sampler {
  const { chunk = 10_000, resolution = 128 } = options;
  // The chunks are replayed each time, so the sample depends on the rows alone, on a server and in an export too.
  return samplerOf(`pyramid ${JSON.stringify(options)}`, ({ x, y }) => {
    const stream = pyramidStream({ ...options, width: 1, height: 1, cell: 1 / counting('resolution', resolution) });
    let shown: number[] = [];
    for (let start = 0; start < x.length; start += counting('chunk', chunk)) {
      shown = stream.add({ x: slice(x, start, start + chunk), y: slice(y, start, start + chunk) }).shown;
    }
    return shown;
  });
}
