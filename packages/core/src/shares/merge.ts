import type { Node, Tree } from './tree';

/**
 * A tile or a cut on its way from one tree to another. An item that changes its place is two pieces: one drains, with
 * no `to`, as the other fills, with no `from`.
 */
export interface Piece {
  from?: Node;
  to?: Node;
  /** The shares at the two ends. */
  was: number;
  is: number;
  sides?: [Piece, Piece];
}

const pieceOf = (from?: Node, to?: Node, sides?: [Piece, Piece]): Piece => ({
  from,
  to,
  was: sides ? sides[0].was + sides[1].was : (from?.share ?? 0),
  is: sides ? sides[0].is + sides[1].is : (to?.share ?? 0),
  sides,
});

export const tilesOf = ({ leaves }: Tree): Node[] => leaves.filter(({ share }) => share);

const keyOf = (leaf?: Node): string | undefined => leaf?.item?.key;

/** Skips the cuts that have nothing on one side. */
function solid(node?: Node): Node | undefined {
  const empty = node?.sides?.findIndex(({ share }) => !share) ?? -1;
  return empty < 0 ? node : solid(node!.sides![1 - empty]);
}

/** One tree of cuts that draws either tree, and leaves as much of the liquid in its place as a greedy choice can. */
export function mergeTrees(from: Tree, to: Tree): Piece {
  const places = new Map(tilesOf(to).map((leaf) => [keyOf(leaf), leaf.start]));
  const goals = from.leaves.map((leaf) => places.get(keyOf(leaf)) ?? -1);
  function merge(a?: Node, b?: Node): Piece {
    [a, b] = [solid(a), solid(b)];
    const [[a0, a1], [b0, b1]] = [a?.sides ?? [], b?.sides ?? []];
    if (!a || !b) return pieceOf(a, b, (a0 ?? b0) && [merge(a0, b0), merge(a1, b1)]);
    // What goes from the first side to the first, from the first to the second, and so on.
    const flows = [0, 0, 0, 0];
    for (let i = a.start; i < a.end; i++) {
      if (goals[i] >= b.start && goals[i] < b.end)
        flows[2 * +(i >= (a0 ?? a).end) + +(goals[i] >= (b0 ?? b).end)] += from.leaves[i].share;
    }
    const [p, q, r, s] = flows;
    if (!(p + q + r + s)) return pieceOf(a, undefined, [merge(a), merge(undefined, b)]);
    if (!a0 && !b0) return pieceOf(a, b);
    const kept = [a0 && b0 && p + s, a0 && p + q, a0 && r + s, b0 && p + r, b0 && q + s].map((flow) => flow ?? 0);
    // Side meets side, or one side meets all of the other node while its sibling drains or fills.
    const none = undefined;
    const [was, is, c, d, e, f] = [
      [a, b, a0, b0, a1, b1],
      [a, none, a0, b, a1],
      [a, none, a0, none, a1, b],
      [none, b, a, b0, none, b1],
      [none, b, none, b0, a, b1],
    ][kept.indexOf(Math.max(...kept))];
    return pieceOf(was, is, [merge(c, d), merge(e, f)]);
  }
  return merge(from.root, to.root);
}

/** The same for tiles in a row, where only their order matters. Of two that cross, the one that goes further pours. */
export function mergeRows(from: Tree, to: Tree): Piece[] {
  const [a, b] = [tilesOf(from), tilesOf(to)];
  const [inA, inB] = [a, b].map((row) => new Map(row.map((leaf, i) => [keyOf(leaf), i])));
  const pieces: Piece[] = [];
  for (let i = 0, j = 0; a[i] || b[j];) {
    const ahead = (leaf: Node, places: typeof inA, at: number): number => {
      const steps = (places.get(keyOf(leaf)) ?? -1) - at;
      return leaf ? (steps < 0 ? Infinity : steps) : -1;
    };
    const [down, up] = [ahead(a[i], inB, j), ahead(b[j], inA, i)];
    pieces.push(down ? (down >= up ? pieceOf(a[i++]) : pieceOf(undefined, b[j++])) : pieceOf(a[i++], b[j++]));
  }
  return pieces;
}
