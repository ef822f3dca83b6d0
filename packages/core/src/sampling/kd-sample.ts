import { refuse } from '../input/errors';
import type { ClassPoints } from '../paint/scheme';
import { seededRandom } from '../random/seeded';
import { extentOf, gridOf, leavesOf, subdivide, type Extent } from './kd-tree';
import { atLeastZero, checkPoints, counting, MOST_CELLS, positive } from './points';
import { classesOf, raise, type Tally } from './quotas';

/** The options of `kdSample`. */
export interface KdSampleOptions {
  /** The most points to keep. The cell is then chosen to come near it, and the points may be in any unit. */
  size?: number;
  /** The side of a cell, which gives at most one point, where there is no `size`. 6 pixels by default. */
  cell?: number;
  /**
   * How much larger a share of its points a region may keep than the one beside it. More evens the density out.
   * By default 0.02, or with `size` a tenth of the share that is kept overall.
   */
  tolerance?: number;
  /**
   * A region with points in less than this share of its cells is always divided. More keeps more outliers.
   * By default 0.02, or with `size` 0.1.
   */
  sparseness?: number;
  /** How many levels up the tree a leaf looks for room to show all its classes. 4 by default. */
  depth?: number;
  /** A whole number. The same seed gives the same sample. 1 by default. */
  seed?: number;
}

type Tree = ReturnType<typeof gridOf>;

/** The leaves go about as the inverse square of the cell, so a few guesses come close. */
function treeOfSize(size: number, { width, height }: Extent, grow: (cell: number) => Tree): Tree {
  const side = Math.max(width, height) || 1;
  let [fine, coarse] = [side / MOST_CELLS, 2 * side];
  let cell = Math.max(side / Math.sqrt(size), fine);
  let best: Tree | undefined;
  for (let guess = 0; guess < 8; guess++) {
    const tree = grow(cell);
    const { leaves } = tree.root;
    if (leaves <= size && leaves > (best?.root.leaves ?? 0)) best = tree;
    if (leaves <= size && leaves >= 0.95 * size) break;
    if (leaves > size) fine = cell;
    else coarse = cell;
    const next = cell * (leaves / (0.98 * size)) ** 0.6;
    cell = next > fine && next < coarse ? next : Math.sqrt(fine * coarse);
  }
  return best ?? grow(coarse);
}

/**
 * Picks points that keep a scatter plot's relative density, its outliers and its rare classes. It returns their
 * indices in order, and never a point that is not finite. After Chen et al., "A Recursive Subdivision Technique for
 * Sampling Multi-class Scatterplots", 2020.
 */
export function kdSample(points: ClassPoints, options: KdSampleOptions = {}): Uint32Array {
  const { size, cell = 6, sparseness = size ? 0.1 : 0.02, depth = 4, seed = 1 } = options;
  checkPoints(points);
  positive('cell', cell);
  atLeastZero('tolerance', options.tolerance ?? 0);
  atLeastZero('sparseness', sparseness);
  atLeastZero('depth', depth);
  const random = seededRandom(seed);
  const { x, y, group } = points;
  const extent = extentOf(points);
  if (extent.count <= (size === undefined ? 0 : counting('size', size))) {
    return Uint32Array.from({ length: x.length }, (_, i) => i).filter(
      (i) => Number.isFinite(x[i]) && Number.isFinite(y[i]),
    );
  }
  const side = Math.max(extent.width, extent.height);
  if (!(side < 1e300)) refuse("The points' range", 'below 1e300', side);
  if (size === undefined && side / cell > MOST_CELLS)
    refuse('cell', `at least ${side / MOST_CELLS} for these points`, cell);

  // The paper's fixed tolerance is more than the whole sampling rate of a million points, and flattens their density.
  const { tolerance = size ? size / extent.count / 10 : 0.02 } = options;
  const grow = (length: number): Tree => {
    const tree = gridOf(points, extent, length);
    subdivide(tree.root, tolerance, sparseness);
    return tree;
  };
  const { root, cellOf } = size === undefined ? grow(cell) : treeOfSize(size, extent, grow);
  const leaves = leavesOf(root);
  const owners = new Map(leaves.flatMap((leaf, i) => leaf.cells.map((own) => [own, i] as const)));
  const leafOf = Int32Array.from(root.cells, (own) => owners.get(own)!);
  const tallies = leaves.map((): Tally => new Map());
  for (let i = 0; i < x.length; i++) {
    if (cellOf[i] < 0) continue;
    const own = group ? group[i] : 0;
    if (!Number.isInteger(own)) refuse(`group[${i}]`, 'a whole number', own);
    raise(tallies[leafOf[cellOf[i]]], own);
  }

  const shown = classesOf(root, new Map(leaves.map((leaf, i) => [leaf, tallies[i]])), depth);
  const wanted = leaves.map((leaf) => shown.get(leaf)!);
  // Each leaf counts down to a random one of the points in its class.
  const waits = Int32Array.from(wanted, (own, leaf) => random() * tallies[leaf].get(own)!);
  const kept: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (cellOf[i] < 0) continue;
    const leaf = leafOf[cellOf[i]];
    if ((!group || group[i] === wanted[leaf]) && waits[leaf]-- === 0) kept.push(i);
  }
  return Uint32Array.from(kept);
}
