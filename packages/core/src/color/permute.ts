const MOST_ENUMERATED = 50_000;
const RESTARTS = 20;
/** The links that a climb may look at, which bounds its time for any number of classes. */
const MOST_WORK = 4e6;

/** An order of the palette's slots, whose first `count` go to the classes. */
export interface Puzzle {
  count: number;
  order: number[];
  /** What class `a` adds to the score, with its links to the classes before `before`. */
  worth(a: number, before: number): number;
  /** The work in one `worth`. */
  degree: number;
}

const swap = (order: number[], i: number, j: number): void => void ([order[i], order[j]] = [order[j], order[i]]);

export function total({ count, worth }: Puzzle): number {
  let sum = 0;
  for (let a = 0; a < count; a++) sum += worth(a, a);
  return sum;
}

/** Rounding must not make a tie look like a gain, or equal orders would trade places for ever. */
const beats = (score: number, best: number): boolean => score - best > 1e-9 * Math.abs(best);

function enumerate(puzzle: Puzzle): number[] {
  const { count, order, worth } = puzzle;
  let best = { order: [...order], score: total(puzzle) };
  const place = (a: number, score: number): void => {
    if (a === count && beats(score, best.score)) best = { order: [...order], score };
    for (let i = a; a < count && i < order.length; i++) {
      swap(order, a, i);
      place(a + 1, score + worth(a, a));
      swap(order, a, i);
    }
  };
  place(0, 0);
  return best.order;
}

/** Gives each class its best swap until none gains, from the given order and then from shuffles. */
function climb(puzzle: Puzzle, random: () => number): number[] {
  const { count, order, worth, degree } = puzzle;
  // A link between the two is counted twice, but a swap leaves its worth as it was.
  const pair = (a: number, b: number): number => worth(a, count) + (b < count ? worth(b, count) : 0);
  let best = { order: [...order], score: total(puzzle) };
  let work = 0;
  for (let start = 0; start <= RESTARTS && work < MOST_WORK; start++) {
    for (let i = order.length - 1; start > 0 && i > 0; i--) swap(order, i, Math.floor(random() * (i + 1)));
    for (let a = 0, calm = 0; calm < count && work < MOST_WORK; a = (a + 1) % count) {
      let [partner, most] = [a, 0];
      // Among very many slots, a few dozen at random hold nearly every colour.
      for (let i = 0; i < Math.min(order.length, 64); i++) {
        const b = order.length > 64 ? Math.floor(random() * order.length) : i;
        const before = pair(a, b);
        swap(order, a, b);
        const after = pair(a, b);
        swap(order, a, b);
        if (beats(after, before) && after - before > most) [partner, most] = [b, after - before];
        work += 4 * degree;
      }
      swap(order, a, partner);
      calm = partner === a ? calm + 1 : 0;
    }
    const score = total(puzzle);
    if (beats(score, best.score)) best = { order: [...order], score };
  }
  return best.order;
}

/** The best order: for certain where there are few, and else the best that a bounded search finds. */
export function bestOrder(puzzle: Puzzle, random: () => number): number[] {
  let orders = 1;
  for (let a = 0; a < puzzle.count && orders <= MOST_ENUMERATED; a++) orders *= puzzle.order.length - a;
  return orders <= MOST_ENUMERATED ? enumerate(puzzle) : climb(puzzle, random);
}
