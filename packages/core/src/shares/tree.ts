import { checkedItems, type SharesItem, type SharesState } from './state';

/** A tile, or a cut with what lies on its two sides. */
export interface Node {
  share: number;
  basis: number;
  /** Its leaves are those from `start` up to `end`. */
  start: number;
  end: number;
  sides?: [Node, Node];
  /** A leaf with no item is the blank that stands for no data. */
  item?: SharesItem;
}

/** A state's binary tree of cuts. It is the same in every layout and at every aspect. */
export interface Tree {
  state: SharesState;
  root: Node;
  /** In order, with those that take no room. */
  leaves: Node[];
  total: number;
  /** The last answer of `cutsOf`. */
  cuts?: Cuts;
}

interface Cuts {
  aspect: number;
  /** 0 for an upright cut, and `LEVEL` for a level one. */
  angles: Map<Node, number>;
  /** The tiles' mean aspect ratio, weighted by area. */
  ratio: number;
}

export const LEVEL = Math.PI / 2;
/** Tiles are thin when their mean aspect ratio passes this. */
export const THIN = 1.9;

export const sumOf = <T>(list: readonly T[], of: (each: T) => number): number =>
  list.reduce((sum, each) => sum + of(each), 0);

export function groupBy<T, K>(list: Iterable<T>, keyOf: (each: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const each of list) {
    const key = keyOf(each);
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  }
  return groups;
}

/** Splits nodes in two runs of nearly equal basis, and again. */
function halved(nodes: Node[]): Node {
  if (nodes.length < 2) return nodes[0];
  const basis = sumOf(nodes, (node) => node.basis);
  let count = basis ? 1 : nodes.length >> 1;
  for (let sum = nodes[0].basis; count < nodes.length - 1 && 2 * sum + nodes[count].basis < basis;)
    sum += nodes[count++].basis;
  const sides: [Node, Node] = [halved(nodes.slice(0, count)), halved(nodes.slice(count))];
  return { share: sides[0].share + sides[1].share, basis, start: 0, end: 0, sides };
}

export function treeOf(state: SharesState): Tree {
  const items = checkedItems(state);
  // Values are summed as parts of the largest, which cannot overflow.
  const most = items.reduce((high, { value }) => Math.max(high, value), 0);
  const total = sumOf(items, ({ value }) => value / most);
  const leaf = (share: number, basis: number, item?: SharesItem): Node => ({ share, basis, start: 0, end: 0, item });
  function nest(members: SharesItem[], depth: number): Node {
    const nodes = [...groupBy(members, (item) => item.path?.[depth] ?? item)].map(([name, inner]) => {
      const { value, basis = value } = inner[0];
      return name === inner[0] ? leaf(value / most / total, basis > 0 ? basis : 0, name) : nest(inner, depth + 1);
    });
    return halved(state.order === 'data' ? nodes : nodes.sort((a, b) => b.basis - a.basis));
  }
  const root = most ? nest(items, 0) : leaf(1, 1);
  const leaves: Node[] = [];
  (function count(node: Node): void {
    node.start = leaves.length;
    if (node.sides) node.sides.forEach(count);
    else leaves.push(node);
    node.end = leaves.length;
  })(root);
  return { state, root, leaves, total: sumOf(items, ({ value }) => value) };
}

/**
 * The cuts at rest. Each keeps the direction that its basis gave it until its rectangle is `reluctance` times longer
 * the other way, and is less reluctant where the tiles would be thin.
 */
export function cutsOf(tree: Tree, aspect: number, reluctance = 3): Cuts {
  if (reluctance === 3 && tree.cuts?.aspect === aspect) return tree.cuts;
  const cuts: Cuts = (tree.cuts = { aspect, angles: new Map(), ratio: 0 });
  (function visit(node: Node, shape: number, planned: number): void {
    if (!node.share) return;
    const wasWide = planned >= 1;
    const isWide = shape >= (wasWide ? 1 / reluctance : reluctance);
    cuts.angles.set(node, isWide ? 0 : LEVEL);
    if (!node.sides) cuts.ratio += node.share * Math.max(shape, 1 / shape);
    for (const side of node.sides ?? []) {
      const [part, basis] = [side.share / node.share, side.basis / node.basis];
      visit(side, isWide ? shape * part : shape / part, wasWide ? planned * basis : planned / basis);
    }
  })(tree.root, aspect, aspect);
  return cuts.ratio > THIN && reluctance > 1 ? cutsOf(tree, aspect, reluctance - 1) : cuts;
}
