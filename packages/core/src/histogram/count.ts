import { refuse } from '../input/errors';
import { toNumber } from '../input/field';
import { binAt } from './search';
import { eachChunk } from './values';

/** Values, with what else is known of each. */
export interface Sample {
  values: ArrayLike<unknown>;
  weights?: ArrayLike<unknown>;
  /** Each value's index among `groupCount` groups. */
  groupOf?: Uint16Array;
  groupCount?: number;
}

export interface Counted {
  /** For each group, the count in each bin. */
  counts: number[][];
  skipped: number;
  /** How many sound values no bin holds. */
  outside: number;
}

/** For each of many equal cells over the edges' range, the bin that most likely holds a value in that cell. */
function guessesFor(edges: Float64Array): Int32Array {
  const bins = edges.length - 1;
  const span = edges[bins] - edges[0];
  const guesses = new Int32Array(bins * Math.ceil(4096 / bins));
  for (let cell = 0, bin = 0; cell < guesses.length; cell++) {
    while (bin < bins - 1 && edges[bin + 1] <= edges[0] + ((cell + 0.5) / guesses.length) * span) bin++;
    guesses[cell] = bin;
  }
  return guesses;
}

/** The slot after the bins is for values outside them, and the next for dirty ones. */
function slotOf(edges: Float64Array, value: number): number {
  const bins = edges.length - 1;
  if (value >= edges[0] && value <= edges[bins]) return binAt(edges, value);
  return Number.isFinite(value) ? bins : bins + 1;
}

/** The hot loop. Arithmetic guesses the bin and the edges have the last word, so rounding misplaces nothing. */
function countChunk(chunk: Float64Array, edges: Float64Array, guesses: Int32Array, slots: Int32Array): void {
  const low = edges[0];
  const cells = guesses.length;
  const scale = cells / (edges[edges.length - 1] - low);
  for (let i = 0, length = chunk.length; i < length; i++) {
    const value = chunk[i];
    const cell = ((value - low) * scale) | 0;
    const bin = cell >= 0 && cell < cells ? guesses[cell] : 0;
    if (value >= edges[bin] && value < edges[bin + 1]) slots[bin]++;
    else slots[slotOf(edges, value)]++;
  }
}

/** Counts a sample in bins. `within` leaves out the values beyond a range too. */
export function countIn(sample: Sample, binEdges: readonly number[], within?: readonly [number, number]): Counted {
  const { values, weights, groupOf, groupCount = 1 } = sample;
  const edges = Float64Array.from(binEdges);
  const bins = edges.length - 1;
  const slots = new Int32Array(bins + 2);
  let counts: number[][];
  if (weights || groupOf || within) {
    const [low, high] = within ?? [-Infinity, Infinity];
    counts = Array.from({ length: groupCount }, () => Array<number>(bins).fill(0));
    eachChunk(values, (chunk, start) => {
      for (let i = 0; i < chunk.length; i++) {
        const weight = weights ? toNumber(weights[start + i]) : 1;
        if (weight < 0) refuse('weights', '0 or more', weight);
        if (chunk[i] < low || chunk[i] > high) continue;
        const slot = weight >= 0 ? slotOf(edges, chunk[i]) : bins + 1;
        if (slot < bins) counts[groupOf ? groupOf[start + i] : 0][slot] += weight;
        else slots[slot]++;
      }
    });
  } else {
    const guesses = guessesFor(edges);
    eachChunk(values, (chunk) => countChunk(chunk, edges, guesses, slots));
    counts = [Array.from(slots.subarray(0, bins))];
  }
  return { counts, outside: slots[bins], skipped: slots[bins + 1] };
}
