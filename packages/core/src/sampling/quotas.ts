import type { Node } from './kd-tree';

/** A number for each class. */
export type Tally = Map<number, number>;

const sum = (tally: Tally): number => [...tally.values()].reduce((total, value) => total + value, 0);
const largestFirst = (tally: Tally): number[] => [...tally.keys()].sort((a, b) => tally.get(b)! - tally.get(a)!);

export function raise(tally: Tally, group: number, by = 1): void {
  tally.set(group, (tally.get(group) ?? 0) + by);
}

/** Tops `quotas` up to `total`, in proportion to `weights` by largest remainder, and as far as `caps` allow. */
function topUp(quotas: Tally, total: number, weights: Tally, caps?: Tally): Tally {
  const room = (group: number): number => (caps ? (caps.get(group) ?? 0) - (quotas.get(group) ?? 0) : Infinity);
  for (let left = total - sum(quotas); left > 0; left = total - sum(quotas)) {
    const open = [...weights].filter(([group, weight]) => weight > 0 && room(group) > 0);
    if (open.length === 0) break;
    const mass = sum(new Map(open));
    const shares = open.map(([group, weight]) => ({ group, share: (left * weight) / mass }));
    const spare = shares.reduce((rest, { share }) => rest - Math.floor(share), left);
    shares.sort((a, b) => (b.share % 1) - (a.share % 1));
    shares.forEach(({ group, share }, i) =>
      raise(quotas, group, Math.min(Math.floor(share) + +(i < spare), room(group))),
    );
  }
  return quotas;
}

/** Shares leaves among classes: one each, from the largest down, and the rest in proportion to the points left over. */
export function quotasOf(leaves: number, counts: Tally): Tally {
  const quotas = new Map(largestFirst(counts).map((group, i) => [group, +(i < leaves)]));
  return topUp(quotas, leaves, new Map([...counts].map(([group, count]) => [group, count - 1])));
}

/** How far the ratios between the quotas are from those between the counts. */
function distortion(quotas: Tally, counts: Tally): number {
  const groups = largestFirst(counts);
  let error = 0;
  groups.forEach((large, i) => {
    for (const small of groups.slice(i + 1)) {
      error += Math.abs(quotas.get(small)! / quotas.get(large)! - counts.get(small)! / counts.get(large)!);
    }
  });
  return error;
}

/** Decides which class each leaf shows. `counts` has the points of each leaf, and gains those of the other nodes. */
export function classesOf(root: Node, counts: Map<Node, Tally>, depth: number): Map<Node, number> {
  const countOf = (node: Node): Tally => {
    if (!counts.has(node)) {
      const tally: Tally = new Map();
      for (const child of node.children!) countOf(child).forEach((count, group) => raise(tally, group, count));
      counts.set(node, tally);
    }
    return counts.get(node)!;
  };
  const errors = new Map<Node, number>();
  const errorOf = (node: Node): number => {
    const own = countOf(node);
    if (!errors.has(node))
      errors.set(node, node.leaves < own.size ? Infinity : distortion(quotasOf(node.leaves, own), own));
    return errors.get(node)!;
  };

  // A leaf can show only one of its classes, so it settles the matter with the ancestor that can best show them all.
  const picked = new Set<Node>();
  for (const [leaf, own] of [...counts]) {
    if (own.size < 2) continue;
    let best = leaf;
    for (let [node, up] = [leaf.parent, 0]; node && up < depth; node = node.parent, up++) {
      if (errorOf(best) === Infinity || errorOf(node) < errorOf(best)) best = node;
    }
    picked.add(best);
  }

  const shown = new Map<Node, number>();
  const handDown = (node: Node, given?: Tally): void => {
    const quotas = given ?? (picked.has(node) || !node.children ? quotasOf(node.leaves, countOf(node)) : undefined);
    if (!node.children) return void shown.set(node, largestFirst(quotas!)[0]);
    if (!quotas) return node.children.forEach((child) => handDown(child));
    const [first, second] = [...node.children].sort((a, b) => countOf(b).size - countOf(a).size);
    const only = largestFirst(countOf(first)).filter((group) => quotas.get(group) && !countOf(second).has(group));
    const fill = (child: Node, start: Tally, caps: Tally): Tally =>
      topUp(topUp(start, child.leaves, countOf(child), caps), child.leaves, countOf(child));
    const taken = fill(first, new Map(only.slice(0, first.leaves).map((group) => [group, 1])), quotas);
    const left = new Map([...quotas].map(([group, quota]) => [group, quota - (taken.get(group) ?? 0)]));
    handDown(first, taken);
    handDown(second, fill(second, new Map(), left));
  };
  handDown(root);
  showEveryClass(shown, counts);
  return shown;
}

/** A class that is still unseen takes the leaf where it has most points, from a class that can spare it. */
function showEveryClass(shown: Map<Node, number>, counts: Map<Node, Tally>): void {
  const uses: Tally = new Map();
  for (const group of shown.values()) raise(uses, group);
  const homes = [...shown.keys()].flatMap((leaf) =>
    [...counts.get(leaf)!].flatMap(([group, count]) => (uses.has(group) ? [] : { leaf, group, count })),
  );
  for (const { leaf, group } of homes.sort((a, b) => b.count - a.count)) {
    if (uses.has(group) || uses.get(shown.get(leaf)!) === 1) continue;
    raise(uses, shown.get(leaf)!, -1);
    raise(uses, group);
    shown.set(leaf, group);
  }
}
