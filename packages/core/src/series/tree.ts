/** A leaf has 2 to this power of samples. */
const LEAF = 6;

/** What a search has found so far, laid out as a node is: the lowest value and its index, then the highest and its. */
const best = /* @__PURE__ */ new Float64Array(4);

/** Of equal values, the earliest wins. */
function take(nodes: Float64Array, at: number): void {
  if (nodes[at] < best[0] || (nodes[at] === best[0] && nodes[at + 1] < best[1])) {
    best[0] = nodes[at];
    best[1] = nodes[at + 1];
  }
  if (nodes[at + 2] > best[2] || (nodes[at + 2] === best[2] && nodes[at + 3] < best[3])) {
    best[2] = nodes[at + 2];
    best[3] = nodes[at + 3];
  }
}

const scanned = /* @__PURE__ */ new Float64Array(4);

/** Writes the node of some samples, and returns how many of them are missing. */
function scan(
  ys: ArrayLike<number>,
  floor: number,
  start: number,
  end: number,
  nodes: Float64Array,
  at: number,
): number {
  let low = Infinity;
  let high = -Infinity;
  let lowest = -1;
  let highest = -1;
  let missing = 0;
  for (let i = start; i < end; i++) {
    const y = ys[i];
    if (!(typeof y === 'number' && y > floor && y < Infinity)) missing++;
    else {
      if (y < low) low = ys[(lowest = i)];
      if (y > high) high = ys[(highest = i)];
    }
  }
  nodes[at] = low;
  nodes[at + 1] = lowest;
  nodes[at + 2] = high;
  nodes[at + 3] = highest;
  return missing;
}

function clear(): void {
  best[0] = Infinity;
  best[2] = -Infinity;
  best[1] = best[3] = -1;
}

/**
 * The extremes and the gaps of a list of values. Later samples never change a whole node, so a series and its
 * continuations share one tree.
 */
export class Tree {
  length = 0;
  missing = 0;
  /** The indices at which gaps start and end, in turn. */
  readonly gaps: number[] = [];
  #levels: Float64Array[] = [];

  /** A value is missing unless it is a finite number above `floor`. */
  constructor(readonly floor: number) {}

  /** Reads the values that are new. */
  grow(ys: ArrayLike<number>): void {
    const { floor, gaps } = this;
    const levels = this.#levels;
    const { length } = ys;
    for (let level = 0; !level || length >> (LEAF + level); level++) {
      const [size, old = []] = [4 * (length >> (LEAF + level)) + 4, levels[level]];
      if (old.length < size)
        (levels[level] = new Float64Array(Math.max(size, old.length + (old.length >> 2)))).set(old);
    }
    for (let start = this.length, end; start < length; start = end) {
      const leaf = start >> LEAF;
      end = Math.min((leaf + 1) << LEAF, length);
      if (!scan(ys, floor, leaf << LEAF, end, levels[0], 4 * leaf) && gaps.length % 2 === 0) continue;
      for (let i = start; i < end; i++) {
        const isMissing = Number.isFinite(ys[i]) && ys[i] > floor ? 0 : 1;
        this.missing += isMissing;
        if (isMissing !== gaps.length % 2) gaps.push(i);
      }
    }
    for (let level = 1; level < levels.length; level++) {
      for (let node = this.length >> (LEAF + level); node < length >> (LEAF + level); node++) {
        clear();
        take(levels[level - 1], 8 * node);
        take(levels[level - 1], 8 * node + 4);
        for (let k = 0; k < 4; k++) levels[level][4 * node + k] = best[k];
      }
    }
    this.length = length;
  }

  /** The indices of the first lowest and the first highest value from `start` up to `end`, or -1 twice. */
  extremes(ys: ArrayLike<number>, start: number, end: number): [number, number] {
    const levels = this.#levels;
    const first = (start + (1 << LEAF) - 1) >> LEAF;
    const last = end >> LEAF;
    clear();
    for (let level = 0, a = first, b = last; a < b; level++, a >>= 1, b >>= 1) {
      if (a & 1) take(levels[level], 4 * a++);
      if (b & 1) take(levels[level], 4 * --b);
    }
    this.#takePart(ys, start, Math.min(first << LEAF, end));
    if (first <= last) this.#takePart(ys, last << LEAF, end);
    return [best[1] | 0, best[3] | 0];
  }

  /** Part of a leaf is read only if the whole leaf could hold a new extreme. */
  #takePart(ys: ArrayLike<number>, start: number, end: number): void {
    const leaves = this.#levels[0];
    const at = 4 * (start >> LEAF);
    if (start >= end || (leaves[at] > best[0] && leaves[at + 2] < best[2])) return;
    scan(ys, this.floor, start, end, scanned, 0);
    take(scanned, 0);
  }
}
