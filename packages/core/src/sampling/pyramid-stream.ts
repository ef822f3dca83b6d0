import { refuse } from '../input/errors';
import type { ClassPoints } from '../paint/scheme';
import { seededRandom } from '../random/seeded';
import { atLeastZero, checkPoints, counting, MOST_CELLS, positive } from './points';
import { budgetsOf, pyramidOf, STALE, verdictsOf } from './pyramid';

/** The options that `pyramidStream` and `pyramidSampling` share. */
export interface PyramidOptions {
  /** Keeps only the points of this many of the latest chunks. Left out, none expires. */
  window?: number;
  /** How far a region's sample may drift from its density before it is picked again. 0.25 by default; less changes more. */
  threshold?: number;
  /** A region is sparse if it has less than this share of the points in the densest beside it. 0.1 by default. */
  sparseRatio?: number;
  /** How much sparse regions are favoured, 0..1. 0.2 by default. */
  outlierWeight?: number;
  /**
   * The level below which density no longer counts, with 0 for the whole plot. Less keeps more points. By default,
   * that of patches 8 cells wide, and at least 4.
   */
  stopLevel?: number;
  /** A whole number. The same seed and chunks give the same samples. 1 by default. */
  seed?: number;
}

/** The options of `pyramidStream`. */
export interface PyramidStreamOptions extends PyramidOptions {
  /** The plot's width in pixels. Points outside the plot are never shown. */
  width: number;
  /** The plot's height in pixels. */
  height: number;
  /** The side of a cell, which shows at most one point. 6 pixels by default. */
  cell?: number;
}

/** The sample after a chunk. Points are numbered from 0 in order of arrival, and each list is in that order. */
export interface SampleUpdate {
  /** The whole sample. */
  shown: number[];
  /** The points that joined it. */
  added: number[];
  /** The points that left it. */
  removed: number[];
}

/** A sample of data that arrives in chunks. */
export interface PyramidStream {
  /** Takes the next chunk, in pixels. */
  add(chunk: Pick<ClassPoints, 'x' | 'y'>): SampleUpdate;
}

/** The chance that a new point takes over a cell that is not on show. */
const TURNOVER = 0.1;
const NONE = -1;

/**
 * Samples data that arrives in chunks. It keeps relative density and outliers, and changes few points from one chunk
 * to the next. It holds a grid and no points. After Chen et al., "Pyramid-based Scatterplots Sampling for Progressive
 * and Streaming Data Visualization", 2022.
 */
export function pyramidStream(options: PyramidStreamOptions): PyramidStream {
  const { width, height, cell = 6, window: span, seed = 1 } = options ?? {};
  const cells = Math.max(positive('width', width), positive('height', height)) / positive('cell', cell);
  const { threshold = 0.25, sparseRatio = 0.1, outlierWeight = 0.2, stopLevel } = options;
  if (cells > MOST_CELLS) refuse('cell', `at least ${(cell * cells) / MOST_CELLS} for this plot`, cell);
  if (span !== undefined) counting('window', span);
  atLeastZero('threshold', threshold);
  if (stopLevel !== undefined) atLeastZero('stopLevel', stopLevel);
  for (const [name, value] of Object.entries({ sparseRatio, outlierWeight })) {
    if (!(value >= 0 && value <= 1)) refuse(name, 'a number from 0 to 1', value);
  }
  const random = seededRandom(seed);
  const side = 2 ** Math.max(Math.ceil(Math.log2(cells)), 1);
  const [lastColumn, lastRow] = [width, height].map((length) => Math.ceil(length / cell) - 1);
  const [counts, isShown] = [0, 0].map((value) => new Float64Array(side * side).fill(value));
  const [standsFor, latest] = [NONE, NONE].map((value) => new Float64Array(side * side).fill(value));
  const live: { end: number; places: Int32Array }[] = [];
  let [arrived, shown] = [0, [] as number[]];

  function count({ x, y }: ClassPoints): Int32Array {
    const places = new Int32Array(x.length).fill(NONE);
    for (let i = 0; i < x.length; i++, arrived++) {
      if (!(
        Number.isFinite(x[i]) &&
        Number.isFinite(y[i]) &&
        x[i] >= 0 &&
        x[i] <= width &&
        y[i] >= 0 &&
        y[i] <= height
      ))
        continue;
      const place = Math.min(Math.floor(y[i] / cell), lastRow) * side + Math.min(Math.floor(x[i] / cell), lastColumn);
      if (counts[place]++ === 0 || (!isShown[place] && random() < TURNOVER)) standsFor[place] = arrived;
      latest[place] = arrived;
      places[i] = place;
    }
    return places;
  }

  function expire({ end, places }: (typeof live)[number]): void {
    for (const place of places) {
      if (place === NONE) continue;
      if (--counts[place] === 0) isShown[place] = 0;
      if (standsFor[place] < end) standsFor[place] = latest[place];
    }
  }

  return {
    add(chunk) {
      checkPoints(chunk);
      const places = count(chunk);
      if (span && live.push({ end: arrived, places }) > span) expire(live.shift()!);
      const density = pyramidOf(counts);
      const wanted = budgetsOf(density, { sparseRatio, outlierWeight, stopLevel }).at(-1)!;
      const verdicts = verdictsOf(density, pyramidOf(isShown), pyramidOf(wanted), threshold);
      const before = new Set(shown);
      shown = [];
      for (let place = 0; place < verdicts.length; place++) {
        if (verdicts[place] === STALE) isShown[place] = wanted[place];
        if (isShown[place]) shown.push(standsFor[place]);
      }
      shown.sort((a, b) => a - b);
      const added = shown.filter((point) => !before.delete(point));
      return { shown: [...shown], added, removed: [...before] };
    },
  };
}
