import { each, type Work } from './work';

/** A square table of complex numbers whose side is a power of two, row by row, with real and imaginary parts in turn. */
export interface Plane {
  side: number;
  values: Float64Array;
}

/**
 * The two-dimensional Fourier transform, in place, or its inverse times side². The spectrum is left transposed and in
 * bit-reversed order, which the inverse expects and a convolution does not mind.
 * With `isPadded`, the right half of the table is taken to be zero going in, and is not worked out coming back.
 */
export function* fft(plane: Plane, isInverse: boolean, isPadded = false): Work {
  const { side, values } = plane;
  const narrow = isPadded ? side / 2 : side;
  yield* columns(plane, isInverse, isInverse ? side : narrow);
  yield* each(side, side, (row) => {
    for (let column = 0; column < row; column++) {
      const a = 2 * (row * side + column);
      const b = 2 * (column * side + row);
      const re = values[a];
      const im = values[a + 1];
      values[a] = values[b];
      values[a + 1] = values[b + 1];
      values[b] = re;
      values[b + 1] = im;
    }
  });
  yield* columns(plane, isInverse, isInverse ? narrow : side);
}

/** Transforms the first `count` columns together: a butterfly joins two whole rows, so memory is read in order. */
function* columns({ side, values }: Plane, isInverse: boolean, count: number): Work {
  for (let pass = 1; pass < side; pass *= 2) {
    const span = isInverse ? pass : side / 2 / pass;
    yield* each(side / 2, count, (pair) => {
      const k = pair % span;
      const angle = (Math.PI * k) / span;
      const first = 2 * side * (2 * pair - k);
      (isInverse ? join : part)(values, first, first + 2 * count, 2 * side * span, Math.cos(angle), Math.sin(angle));
    });
  }
}

function part(values: Float64Array, from: number, to: number, gap: number, cos: number, sin: number) {
  for (let a = from | 0, b = (from + gap) | 0; a < to; a += 2, b += 2) {
    const re = values[a] - values[b];
    const im = values[a + 1] - values[b + 1];
    values[a] += values[b];
    values[a + 1] += values[b + 1];
    values[b] = re * cos + im * sin;
    values[b + 1] = im * cos - re * sin;
  }
}

function join(values: Float64Array, from: number, to: number, gap: number, cos: number, sin: number) {
  for (let a = from | 0, b = (from + gap) | 0; a < to; a += 2, b += 2) {
    const re = values[b] * cos - values[b + 1] * sin;
    const im = values[b + 1] * cos + values[b] * sin;
    values[b] = values[a] - re;
    values[b + 1] = values[a + 1] - im;
    values[a] += re;
    values[a + 1] += im;
  }
}
