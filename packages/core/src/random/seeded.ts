import { refuse } from '../input/errors';

/** Repeatable numbers in 0..1, short of 1: a Weyl sequence through an integer hash. */
export function seededRandom(seed: number): () => number {
  if (!Number.isInteger(seed)) refuse('seed', 'a whole number', seed);
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}
