import type { Positions } from './align';
import { fft, type Plane } from './fft';
import { each, SLICE, type Work } from './work';

/** Writes into `forces` the repulsion r / (1 + r²)² on each node from all the others. */
export type Repulsion = (positions: Positions, forces: Positions) => Work;

export const exactRepulsion: Repulsion = ({ xs, ys }, forces) => {
  forces.xs.fill(0);
  forces.ys.fill(0);
  return each(xs.length, xs.length, (i) => repelRange(xs, ys, forces, i, 0, i, Infinity));
};

/** Within the squared distance `reach`, the grid carries only the kernel's tangent at `reach`, which is smooth. */
function smoothKernel(square: number, reach: number): number {
  const t = 1 / (1 + Math.max(square, reach));
  return t * t * (1 + 2 * t * Math.max(0, reach - square));
}

/** Adds to node `i` and the nodes of a range the part of their repulsion that the grid leaves out. */
function repelRange(
  xs: Float64Array,
  ys: Float64Array,
  { xs: us, ys: vs }: Positions,
  i: number,
  from: number,
  to: number,
  reach: number,
) {
  const edge = 1 / (1 + reach);
  const slope = 2 * edge * edge * edge;
  const top = edge && edge * edge + slope * reach;
  const x = xs[i];
  const y = ys[i];
  let u = 0;
  let v = 0;
  for (let j = from; j < to; j++) {
    const dx = x - xs[j];
    const dy = y - ys[j];
    const square = dx * dx + dy * dy;
    if (square >= reach) continue;
    const push = 1 / ((1 + square) * (1 + square)) - top + slope * square;
    u += push * dx;
    v += push * dy;
    us[j] -= push * dx;
    vs[j] -= push * dy;
  }
  us[i] += u;
  vs[i] += v;
}

/** Pairs nearer than this many grid steps are summed directly. */
const NEAR = 2;
/** At this step the grid alone is accurate. */
const FINE = 0.3;

/**
 * The same sum by interpolation on a grid and a convolution by FFT. Near pairs are corrected one by one, which lets the
 * grid be several times coarser than the kernel. It is refined when those pairs cost more than it does.
 */
export function gridRepulsion(size: number): Repulsion {
  const vectors = () => ({ xs: new Float64Array(size), ys: new Float64Array(size) });
  const [sorted, sums] = [vectors(), vectors()];
  const [cells, order] = [new Int32Array(size), new Int32Array(size)];
  let side = 2 ** Math.max(5, Math.floor(Math.log2(size) / 2));
  let [charges, kernel]: Plane[] = [];
  let kernelStep = 0;

  return function* ({ xs, ys }, forces) {
    const [left, width] = span(xs);
    const [low, height] = span(ys);
    // The step is rounded up, so that one spectrum of the kernel serves many calls.
    const step = 2 ** (Math.ceil(6 * Math.log2(Math.max(width, height, 1e-3) / (side / 2 - 3))) / 6);
    const reach = step > FINE ? (NEAR * step) ** 2 : 0;
    if (charges?.side !== side) {
      [charges, kernel] = [0, 1].map(() => ({ side, values: new Float64Array(2 * side * side) }));
      kernelStep = 0;
    }
    if (kernelStep !== step) yield* sampleKernel(kernel, (kernelStep = step), reach);

    // Nodes are sorted into squares as wide as the reach, row by row.
    const across = side / 2 / NEAR + 2;
    const starts = new Int32Array(across * across + 1);
    yield* each(size, 4, (i) => {
      cells[i] = Math.floor((ys[i] - low) / step / NEAR) * across + Math.floor((xs[i] - left) / step / NEAR) + 1;
      starts[cells[i]]++;
    });
    let pairs = 0;
    for (let cell = 1; cell < starts.length; cell++) {
      pairs += 4 * starts[cell] ** 2;
      starts[cell] += starts[cell - 1];
    }
    yield* each(size, 4, (i) => {
      const at = --starts[cells[i]];
      order[at] = i;
      sorted.xs[at] = xs[i] - left;
      sorted.ys[at] = ys[i] - low;
    });

    const { values } = charges;
    values.fill(0);
    yield* each(size, 20, (i) => interpolate(charges, step, sorted, i));
    yield* fft(charges, false, true);
    yield* each(side, side, (row) => {
      for (let at = 2 * row * side, by = kernel.values, end = at + 2 * side; at < end; at += 2) {
        const re = values[at];
        values[at] = re * by[at] - values[at + 1] * by[at + 1];
        values[at + 1] = re * by[at + 1] + values[at + 1] * by[at];
      }
    });
    yield* fft(charges, true, true);
    yield* each(size, 20, (i) => interpolate(charges, step, sorted, i, sums));

    let next = reach ? 0 : size;
    const correct = () => {
      for (let spent = 0; next < size && spent < 4 * SLICE; next++) {
        const cell = cells[order[next]];
        const [from, to] = [starts[cell + across - 1], starts[cell + across + 2]];
        repelRange(sorted.xs, sorted.ys, sums, next, next + 1, starts[cell + 2], reach);
        repelRange(sorted.xs, sorted.ys, sums, next, from, to, reach);
        spent += 20 + starts[cell + 2] - next + to - from;
      }
    };
    while (next < size) yield correct();
    yield* each(size, 2, (at) => {
      forces.xs[order[at]] = sums.xs[at];
      forces.ys[order[at]] = sums.ys[at];
    });

    const gridCost = side * side * Math.log2(side);
    if (reach && pairs > 5 * gridCost && side < 2048) side *= 2;
    else if (side > 32 && (2 * step < FINE || pairs < gridCost / 5)) side /= 2;
  };
}

function span(values: Float64Array): [least: number, width: number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return [least, most - least];
}

/** The force's x is the real part and its y the imaginary, so one convolution gives both. */
function* sampleKernel(kernel: Plane, step: number, reach: number): Work {
  const { side, values } = kernel;
  const offset = (k: number) => (k < side / 2 ? k : k - side) * step;
  yield* each(side, 4 * side, (row) => {
    for (let column = 0; column < side; column++) {
      const [x, y] = [offset(column), offset(row)];
      const push = smoothKernel(x * x + y * y, reach) / (side * side);
      values[2 * (row * side + column)] = push * x;
      values[2 * (row * side + column) + 1] = push * y;
    }
  });
  yield* fft(kernel, false);
}

/** Spreads node `i` over the nine grid points around it by Lagrange's weights, or reads them back into `sums`. */
function interpolate({ side, values }: Plane, step: number, { xs, ys }: Positions, i: number, sums?: Positions) {
  const column = (xs[i] / step + 0.5) | 0;
  const row = (ys[i] / step + 0.5) | 0;
  const u = xs[i] / step - column;
  const v = ys[i] / step - row;
  const before = (u * (u - 1)) / 2;
  const middle = 1 - u * u;
  const beyond = before + u;
  let x = 0;
  let y = 0;
  for (let k = 0; k < 3; k++) {
    const weight = k === 1 ? 1 - v * v : (v * (v + k - 1)) / 2;
    const at = 2 * ((row + k) * side + column);
    if (sums) {
      x += weight * (before * values[at] + middle * values[at + 2] + beyond * values[at + 4]);
      y += weight * (before * values[at + 1] + middle * values[at + 3] + beyond * values[at + 5]);
    } else {
      values[at] += weight * before;
      values[at + 2] += weight * middle;
      values[at + 4] += weight * beyond;
    }
  }
  if (!sums) return;
  sums.xs[i] = x;
  sums.ys[i] = y;
}
