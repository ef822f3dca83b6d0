/**
 * A count for each pair of nodes, with room for `capacity` pairs. `slot` gives a pair's place in `values`. A `Map`
 * would take ten times as long, in a task that cannot pause.
 */
export function pairTable(capacity: number): {
  values: Int32Array;
  slot(a: number, b: number, adds?: boolean): number;
} {
  const length = 2 * capacity + 1;
  const pairs = new Float64Array(length);
  return {
    values: new Int32Array(length),
    slot(a, b, adds = true) {
      const pair = a * 2 ** 21 + b + 1;
      let at = (Math.imul(Math.imul(a, 0x9e3779b1) ^ b, 0x85ebca6b) >>> 1) % length;
      while (pairs[at] && pairs[at] !== pair) at = (at + 1) % length;
      if (adds) pairs[at] = pair;
      return at;
    },
  };
}
