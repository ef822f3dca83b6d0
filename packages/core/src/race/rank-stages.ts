import { refuse } from '../input/errors';

/**
 * The order after each stage of cycle decomposition (Wei, Liu, Zhang and Yuan, section 4.3). Names that enter are
 * first appended to `from`, and names that leave to `to`. No name ever moves against its net direction.
 */
export function rankStages<Name = string>(from: readonly Name[], to: readonly Name[]): Name[][] {
  for (const [name, list] of Object.entries({ from, to })) {
    if (!Array.isArray(list) || new Set(list).size < list.length) refuse(name, 'a list of distinct names', list);
  }
  return decompose(from, to);
}

/** `rankStages` for lists that are known to be good. */
export function decompose<Name>(from: readonly Name[], to: readonly Name[]): Name[][] {
  const order = [...new Set([...from, ...to])];
  const goals = new Map([...new Set([...to, ...from])].map((name, rank) => [name, rank]));
  const goalOf = (rank: number): number => goals.get(order[rank])!;
  const stages: Name[][] = [];
  for (let leader = 0; leader < order.length; leader++) {
    if (goalOf(leader) === leader) continue;
    let ranks = [leader];
    for (let rank = goalOf(leader); rank !== leader; rank = goalOf(rank)) ranks.push(rank);
    // The direction with fewer movers leads. Falling is the mirror image of rising, so its ranks run upwards.
    const sign = ranks.filter((rank) => goalOf(rank) < rank).length * 2 <= ranks.length ? 1 : -1;
    ranks.sort((a, b) => sign * (a - b));
    while (ranks.length > 0) {
      const start = ranks.findIndex((rank) => sign * (rank - goalOf(rank)) > 0);
      const mover = order[ranks[start]];
      const end = ranks.indexOf(goalOf(ranks[start]));
      for (let i = start; i > end; i--) order[ranks[i]] = order[ranks[i - 1]];
      order[ranks[end]] = mover;
      stages.push([...order]);
      ranks = ranks.filter((rank) => goalOf(rank) !== rank);
    }
  }
  return stages;
}
