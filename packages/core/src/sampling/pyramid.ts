/** Sums over a square grid, from the whole at level 0 down to the cells. Level `l` has `2 ** l` nodes a side, by rows. */
export type Pyramid = Float64Array[];

/** The method's constants. */
export interface Sharing {
  sparseRatio: number;
  outlierWeight: number;
  stopLevel?: number;
}

/** A patch is this many levels above the cells, so 8 cells a side. */
const PATCH_LEVELS = 3;
/** Stopping above this level would flatten the density of a small grid. */
const LEAST_STOP_LEVEL = 4;

/** The four nodes of the next level that make up a node of a level `side` across. */
function childrenOf(node: number, side: number): number[] {
  const first = 4 * node - 2 * (node % side);
  return [first, first + 1, first + 2 * side, first + 2 * side + 1];
}

export function pyramidOf(cells: Float64Array): Pyramid {
  const levels = [cells];
  for (let side = Math.sqrt(cells.length); side > 1; side /= 2) {
    const [below, above] = [levels[0], new Float64Array((side * side) / 4)];
    for (let y = 0; y < side; y++) {
      for (let x = 0; x < side; x++) above[(y >> 1) * (side >> 1) + (x >> 1)] += below[y * side + x];
    }
    levels.unshift(above);
  }
  return levels;
}

/** Visits each two nodes of a level that lie side by side but have different parents. */
function eachSeam(side: number, visit: (a: number, b: number) => void): void {
  for (let along = 0; along < side; along++) {
    for (let across = 1; across < side - 1; across += 2) {
      visit(along * side + across, along * side + across + 1);
      visit(across * side + along, (across + 1) * side + along);
    }
  }
}

/** One level: its points, its cells that hold any, and how many of those are to be shown. */
export interface Level {
  density: Float64Array;
  visible: Float64Array;
  budget: Float64Array;
}

/** Shares a parent's budget among its children: dense ones by their points, and sparse ones partly by their cells. */
export function share(total: number, children: number[], level: Level, sharing: Sharing, isByCells: boolean): void {
  const { density, visible, budget } = level;
  const filled = children.filter((child) => density[child] > 0).sort((a, b) => density[b] - density[a]);
  const sum = (nodes: number[], values: Float64Array): number => nodes.reduce((all, node) => all + values[node], 0);
  const [top, cells] = [filled[0], sum(filled, visible)];
  const dense = filled.filter((child) => isByCells || density[child] >= sharing.sparseRatio * density[top]);
  let left = total;
  for (const child of dense) {
    const due =
      isByCells || child === top
        ? Math.ceil((total * visible[child]) / cells)
        : Math.round((budget[top] * density[child]) / density[top]);
    left -= budget[child] = Math.min(due, visible[child], left);
  }
  const sparse = filled.slice(dense.length);
  if (sparse.length === 0) return;
  const ratio = (values: Float64Array): number => sum(sparse, values) / sum(dense, values);
  const weight = sharing.outlierWeight;
  const theirs = Math.round((total - left) * ((1 - weight) * ratio(density) + weight * ratio(visible)));
  for (const child of sparse)
    budget[child] = Math.min(Math.ceil((theirs * visible[child]) / sum(sparse, visible)), visible[child]);
}

/** Neighbours with different parents were given their budgets apart, and may have come out in the wrong order. */
function mend(a: number, b: number, { density, visible, budget }: Level, weight: number): void {
  const total = budget[a] + budget[b];
  if (total === 0 || density[a] === 0 || density[b] === 0) return;
  const [high, low] = density[a] >= density[b] ? [a, b] : [b, a];
  const [points, cells] = [density[a] + density[b], visible[a] + visible[b]];
  let due: number;
  if (density[low] * budget[high] > budget[low] * density[high]) due = (total * density[high]) / points;
  else if (budget[high] < budget[low])
    due = total / (((1 - weight) * points) / density[high] + (weight * cells) / visible[high]);
  else return;
  budget[high] = Math.min(Math.round(due), visible[high]);
  budget[low] = Math.min(total - budget[high], visible[low]);
}

/**
 * How many cells to show under each node, down to 1 or 0 for each cell. The paper's shares shrink at every level until
 * those of sparse regions round to 0, which hides all below them. So sharing by density stops at the patches, and each
 * patch gets one cell more. Adding to all of them, unlike a floor of 1, keeps their order.
 */
export function budgetsOf(density: Pyramid, sharing: Sharing): Pyramid {
  const visible = pyramidOf(density.at(-1)!.map(Math.sign));
  const budgets = [visible[0]];
  const patchLevel = density.length - 1 - PATCH_LEVELS;
  const { outlierWeight, stopLevel = Math.max(patchLevel, LEAST_STOP_LEVEL) } = sharing;
  for (let depth = 1; depth < density.length; depth++) {
    const level = { density: density[depth], visible: visible[depth], budget: new Float64Array(4 ** depth) };
    const side = 2 ** (depth - 1);
    budgets[depth - 1].forEach((total, node) => {
      if (total > 0) share(total, childrenOf(node, side), level, sharing, depth > stopLevel);
    });
    eachSeam(2 * side, (a, b) => mend(a, b, level, outlierWeight));
    const extra = depth === patchLevel && outlierWeight > 0 ? 1 : 0;
    budgets.push(level.budget.map((due, node) => Math.min(due + extra, level.visible[node])));
  }
  return budgets;
}

/** What is decided about a region, for all the cells in it. */
const OPEN = 0;
export const STALE = 1;
const SETTLED = 2;

/** Marks as stale the cells of every region whose shown points no longer follow its density, to within `threshold`. */
export function verdictsOf(density: Pyramid, shown: Pyramid, wanted: Pyramid, threshold: number): Uint8Array {
  let verdicts = new Uint8Array(1);
  for (let depth = 0; depth < density.length - 1; depth++) {
    const [side, points, seen] = [2 ** depth, density[depth], shown[depth]];
    const drift = (sample: Pyramid, node: number): number => {
      const gap = (child: number): number =>
        density[depth + 1][child] / points[node] - sample[depth + 1][child] / sample[depth][node];
      return childrenOf(node, side).reduce((sum, child) => sum + Math.abs(gap(child)), 0) / 4;
    };
    const own = verdicts.map((verdict, node) => {
      if (verdict !== OPEN) return verdict;
      if (seen[node] === 0) return points[node] > 0 ? STALE : OPEN;
      const now = drift(shown, node);
      if (now <= threshold) return OPEN;
      // One or two points can never follow four quarters, so the paper would move them with every chunk, for no gain.
      return seen[node] === wanted[depth][node] && now - drift(wanted, node) <= threshold / 2 ? SETTLED : STALE;
    });
    const spread = own.slice();
    eachSeam(side, (a, b) => {
      if (own[a] + own[b] !== STALE + OPEN || points[a] === 0 || points[b] === 0) return;
      const samples = (node: number): number => (own[node] === STALE ? wanted[depth][node] : seen[node]);
      const [high, low] = points[a] >= points[b] ? [a, b] : [b, a];
      if (Math.abs(points[low] / points[high] - samples(low) / samples(high)) > threshold)
        spread[a] = spread[b] = STALE;
    });
    verdicts = new Uint8Array(4 * spread.length);
    for (let node = 0; node < spread.length; node++) {
      if (spread[node] !== OPEN) for (const child of childrenOf(node, side)) verdicts[child] = spread[node];
    }
  }
  return verdicts;
}
