import type { ClassPoints } from '../paint/scheme';

/** The box around the sound points, and how many they are. */
export interface Extent {
  left: number;
  top: number;
  width: number;
  height: number;
  count: number;
}

/** A cell of the grid that holds points. */
export interface Cell {
  x: number;
  y: number;
  count: number;
}

/** A part of the grid. Each leaf gives one point to the sample. */
export interface Node {
  cells: Cell[];
  /** In cells. */
  box: { x: readonly [number, number]; y: readonly [number, number] };
  count: number;
  leaves: number;
  parent?: Node;
  children?: readonly [Node, Node];
}

export function extentOf({ x, y }: ClassPoints): Extent {
  let [left, right, top, bottom, count] = [Infinity, -Infinity, Infinity, -Infinity, 0];
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
    if (x[i] < left) left = x[i];
    if (x[i] > right) right = x[i];
    if (y[i] < top) top = y[i];
    if (y[i] > bottom) bottom = y[i];
    count++;
  }
  return { left, top, width: right - left, height: bottom - top, count };
}

/** Counts points into square cells. `cellOf` is each point's position among `cells`, and -1 for a dirty one. */
export function gridOf({ x, y }: ClassPoints, extent: Extent, size: number): { root: Node; cellOf: Int32Array } {
  const { left, top, count } = extent;
  const [columns, rows] = [Math.floor(extent.width / size) + 1, Math.floor(extent.height / size) + 1];
  const [places, cellOf] = [new Int32Array(columns * rows).fill(-1), new Int32Array(x.length).fill(-1)];
  const cells: Cell[] = [];
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
    const column = Math.floor((x[i] - left) / size);
    const row = Math.floor((y[i] - top) / size);
    const place = row * columns + column;
    if (places[place] < 0) places[place] = cells.push({ x: column, y: row, count: 0 }) - 1;
    cells[(cellOf[i] = places[place])].count++;
  }
  return { root: { cells, box: { x: [0, columns], y: [0, rows] }, count, leaves: 1 }, cellOf };
}

function spreadOf(cells: readonly Cell[], axis: 'x' | 'y'): number {
  let [low, high] = [Infinity, -Infinity];
  for (const cell of cells) {
    low = Math.min(low, cell[axis]);
    high = Math.max(high, cell[axis]);
  }
  return high - low;
}

/** Cuts across the longer spread, at the centre of mass. */
function split(parent: Node): void {
  const { cells, box, count } = parent;
  const axis = spreadOf(cells, 'x') > spreadOf(cells, 'y') ? 'x' : 'y';
  const cut = Math.ceil(cells.reduce((sum, cell) => sum + cell[axis] * cell.count, 0) / count);
  const child = (start: number, end: number): Node => {
    const own = cells.filter((cell) => cell[axis] >= start && cell[axis] < end);
    const count = own.reduce((sum, cell) => sum + cell.count, 0);
    return { cells: own, box: { ...box, [axis]: [start, end] }, count, leaves: 1, parent, children: undefined };
  };
  parent.children = [child(box[axis][0], cut), child(cut, box[axis][1])];
}

/**
 * Splits until no leaf may. A part may not get ahead of its sibling in the share of its points that are sampled by
 * more than `tolerance`, unless less than `sparseness` of it holds any, which is how outliers are kept.
 */
export function subdivide(root: Node, tolerance: number, sparseness: number): Node {
  const sweep = (node: Node, isEligible: boolean): void => {
    if (node.leaves === node.cells.length) return;
    if (node.children) {
      const [first, second] = node.children;
      const lead = first.leaves / first.count - second.leaves / second.count;
      sweep(first, isEligible && lead <= tolerance);
      sweep(second, isEligible && -lead <= tolerance);
    } else {
      const { x, y } = node.box;
      if (isEligible || node.cells.length < sparseness * (x[1] - x[0]) * (y[1] - y[0])) split(node);
    }
    if (node.children) node.leaves = node.children[0].leaves + node.children[1].leaves;
  };
  for (let before = 0; before < root.leaves; sweep(root, true)) before = root.leaves;
  return root;
}

export function leavesOf(node: Node, found: Node[] = []): Node[] {
  if (node.children) for (const child of node.children) leavesOf(child, found);
  else found.push(node);
  return found;
}
