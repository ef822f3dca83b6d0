import { refuse } from '../input/errors';
import { toNumber } from '../input/field';
import { lastAtMost } from './search';
import { eachRun, RUN, toValue } from './values';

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

const CELLS = 16_384;

/**
 * The range of the edges, cut into equal cells. Rounding never puts a greater value in an earlier cell, so all that
 * falls in a cell with no edge belongs to one bin, and only the few other values are compared with edges.
 */
interface Grid {
  edges: Float64Array;
  /** Cells for each unit of the data. */
  scale: number;
  /** How many edges lie before each cell. */
  before: Int32Array;
  /** How many values have fallen in each cell, or −1 for a cell that holds an edge. */
  cells: Int32Array;
  /** The count in each bin, then that of the values outside them, then that of the dirty ones. */
  slots: Int32Array;
}

function gridOf(edges: Float64Array): Grid {
  const scale = CELLS / (edges[edges.length - 1] - edges[0]);
  const [before, cells] = [new Int32Array(CELLS + 2), new Int32Array(CELLS + 1)];
  for (const edge of edges) {
    const cell = ((edge - edges[0]) * scale) | 0;
    cells[cell] = -1;
    before[cell + 1]++;
  }
  for (let cell = 1; cell < before.length; cell++) before[cell] += before[cell - 1];
  return { edges, scale, before, cells, slots: new Int32Array(edges.length + 1) };
}

function slotOf({ edges, scale, before }: Grid, value: number): number {
  const bins = edges.length - 1;
  if (!(value >= edges[0] && value <= edges[bins])) return Number.isFinite(value) ? bins : bins + 1;
  const cell = ((value - edges[0]) * scale) | 0;
  return Math.min(lastAtMost(edges, value, before[cell], before[cell + 1]), bins - 1);
}

/**
 * A hot loop, which calls nothing. It lists the indices of the values that it cannot place, and says how many. It reads
 * no object, since an engine drops its compiled code when the last object of a shape is collected.
 */
function countRun(
  cells: Int32Array,
  line: Float64Array,
  values: ArrayLike<unknown>,
  start: number,
  end: number,
  left: Int32Array,
): number {
  const low = line[0];
  const scale = line[1];
  let length = 0;
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (typeof value === 'number') {
      const place = (value - low) * scale;
      if (place >= 0 && place < CELLS) {
        const cell = place | 0;
        const count = cells[cell];
        if (count >= 0) {
          cells[cell] = (count + 1) | 0;
          continue;
        }
      }
    }
    left[length++] = i;
  }
  return length;
}

/** Counts a sample in bins. `within` leaves out the values beyond a range too. */
export function countIn(sample: Sample, edges: readonly number[], within?: readonly [number, number]): Counted {
  const { values, weights, groupOf, groupCount = 1 } = sample;
  const grid = gridOf(Float64Array.from(edges));
  const { slots, cells, before } = grid;
  const bins = edges.length - 1;
  let counts: number[][];
  if (weights || groupOf || within) {
    const [low, high] = within ?? [-Infinity, Infinity];
    counts = Array.from({ length: groupCount }, () => Array<number>(bins).fill(0));
    for (let i = 0; i < values.length; i++) {
      const value = toValue(values[i]);
      const weight = weights ? toNumber(weights[i]) : 1;
      if (weight < 0) refuse('weights', '0 or more', weight);
      if (value < low || value > high) continue;
      const slot = weight >= 0 ? slotOf(grid, value) : bins + 1;
      if (slot < bins) counts[groupOf ? groupOf[i] : 0][slot] += weight;
      else slots[slot]++;
    }
  } else {
    const left = new Int32Array(RUN);
    const line = Float64Array.of(edges[0], grid.scale);
    eachRun(values, (list, start, end) => {
      for (let i = countRun(cells, line, list, start, end, left); i-- > 0;)
        slots[slotOf(grid, toValue(list[left[i]]))]++;
    });
    for (let cell = 0; cell < CELLS; cell++) if (cells[cell] > 0) slots[before[cell] - 1] += cells[cell];
    counts = [Array.from(slots.subarray(0, bins))];
  }
  return { counts, outside: slots[bins], skipped: slots[bins + 1] };
}
