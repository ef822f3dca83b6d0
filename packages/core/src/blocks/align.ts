/** A place in the merger of two lists, with its index in each. It is -1 in a list that lacks the place. */
export interface Place {
  name: string;
  from: number;
  to: number;
}

interface Match extends Place {
  previous?: Match;
}

/** A longest common subsequence, by Hunt and Szymanski's method: n log n where no name repeats. */
function longestRun(from: readonly string[], to: readonly string[]): Place[] {
  const indices = new Map<string, number[]>();
  from.forEach((name, i) => indices.set(name, [i, ...(indices.get(name) ?? [])]));
  const tails: Match[] = [];
  to.forEach((name, j) => {
    for (const i of indices.get(name) ?? []) {
      let [low, high] = [0, tails.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (tails[middle].from < i) low = middle + 1;
        else high = middle;
      }
      tails[low] = { name, from: i, to: j, previous: tails[low - 1] };
    }
  });
  const run: Place[] = [];
  for (let match = tails.at(-1); match; match = match.previous) run.push(match);
  return run.reverse();
}

/**
 * Merges two orders so that as many names as can keep one place. Every other name has a place that it leaves, a
 * place that it enters, or both. Of two names that swap, the one that goes toward the front is the one that moves.
 */
export function align(from: readonly string[], to: readonly string[]): Place[] {
  const places: Place[] = [];
  let [i, j] = [0, 0];
  const catchUp = (fromEnd: number, toEnd: number): void => {
    for (; i < fromEnd; i++) places.push({ name: from[i], from: i, to: -1 });
    for (; j < toEnd; j++) places.push({ name: to[j], from: -1, to: j });
  };
  for (const match of longestRun(from, to)) {
    catchUp(match.from, match.to);
    places.push({ name: match.name, from: i++, to: j++ });
  }
  catchUp(from.length, to.length);
  return places;
}
