import type { Positions } from './align';
import { SLICE, type Work } from './work';

/**
 * The stress model over edge vectors (Wang et al., 2018): a sum of terms w |xᵢ − xⱼ − v|², each asking a pair of nodes
 * for a vector, and of anchors w |xᵢ − a|². Every connected set of terms needs an anchor.
 */
export class Terms {
  #pairs = new Int32Array(64);
  /** For each pair, its weight, and the direction in which it is weaker, scaled by the root of the weight that it lacks. */
  #weights = new Float64Array(96);
  #count = 0;
  /** These, like the vectors, hold x and y by turns. */
  readonly #anchors: Float64Array;
  readonly #diagonal: Float64Array;
  /** The force on each node, then the solver's direction and its image. */
  readonly #vectors: Float64Array[];

  constructor(readonly positions: Positions) {
    const size = positions.xs.length;
    this.#anchors = new Float64Array(2 * size);
    this.#diagonal = new Float64Array(2 * size);
    this.#vectors = [0, 1, 2].map(() => new Float64Array(2 * size));
  }

  /** Asks that node `j` lie at (`x`, `y`) from node `i`. `slack`, from 0 to 1, forgives an error in length alone. */
  link(i: number, j: number, weight: number, x: number, y: number, slack = 0): void {
    const { xs, ys } = this.positions;
    const forces = this.#vectors[0];
    const dx = x - xs[j] + xs[i];
    const dy = y - ys[j] + ys[i];
    const weak = slack && Math.sqrt((slack * weight) / (x * x + y * y || 1));
    const along = weak * weak * (dx * x + dy * y);
    const u = weight * dx - along * x;
    const v = weight * dy - along * y;
    forces[2 * i] -= u;
    forces[2 * i + 1] -= v;
    forces[2 * j] += u;
    forces[2 * j + 1] += v;
    this.keep(i, j, weight, weak * x, weak * y);
  }

  /** Asks that two nodes keep the vector between them. */
  keep(i: number, j: number, weight: number, weakX = 0, weakY = 0): void {
    if (i === j) return;
    if (3 * this.#count === this.#weights.length) {
      const [pairs, weights] = [this.#pairs, this.#weights];
      (this.#pairs = new Int32Array(2 * pairs.length)).set(pairs);
      (this.#weights = new Float64Array(2 * weights.length)).set(weights);
    }
    this.#pairs[2 * this.#count] = i;
    this.#pairs[2 * this.#count + 1] = j;
    this.#weights[3 * this.#count] = weight;
    this.#weights[3 * this.#count + 1] = weakX;
    this.#weights[3 * this.#count++ + 2] = weakY;
    this.#diagonal[2 * i] += weight;
    this.#diagonal[2 * i + 1] += weight;
    this.#diagonal[2 * j] += weight;
    this.#diagonal[2 * j + 1] += weight;
  }

  /** Asks that node `i` lie at (`x`, `y`), with another weight for y if one is given. */
  anchor(i: number, weight: number, x: number, y: number, yWeight = weight): void {
    this.#vectors[0][2 * i] += weight * (x - this.positions.xs[i]);
    this.#vectors[0][2 * i + 1] += yWeight * (y - this.positions.ys[i]);
    this.#anchors[2 * i] += weight;
    this.#anchors[2 * i + 1] += yWeight;
    this.#diagonal[2 * i] += weight;
    this.#diagonal[2 * i + 1] += yWeight;
  }

  /** Moves the positions toward the least sum, by at most `steps` of conjugate gradients, and forgets the terms. */
  *solve(steps: number): Work {
    const [forces, direction] = this.#vectors;
    direction.fill(0);
    let left = this.#turn(0);
    const enough = 1e-8 * left;
    for (let step = 0, spent = 0; step < steps && left > enough; step++) {
      left = this.#turn(this.#advance(left) / left);
      spent += this.#count + forces.length;
      if (spent < SLICE) continue;
      spent = 0;
      yield;
    }
    this.#count = 0;
    for (const values of [forces, this.#anchors, this.#diagonal]) values.fill(0);
  }

  /** Takes the next direction, from the forces and a share of the last. Returns the size of the forces. */
  #turn(share: number): number {
    const [forces, direction] = this.#vectors;
    const diagonal = this.#diagonal;
    let left = 0;
    for (let k = 0; k < forces.length; k++) {
      const move = forces[k] / diagonal[k];
      left += move * forces[k];
      direction[k] = move + share * direction[k];
    }
    return left;
  }

  /** Goes to the lowest point along the direction. Returns the size of the forces there. */
  #advance(left: number): number {
    const { xs, ys } = this.positions;
    const [forces, direction, image] = this.#vectors;
    const [pairs, weights, anchors, diagonal] = [this.#pairs, this.#weights, this.#anchors, this.#diagonal];
    let curvature = 0;
    for (let k = 0; k < image.length; k++) curvature += direction[k] * (image[k] = anchors[k] * direction[k]);
    for (let t = 0, count = this.#count; t < count; t++) {
      const i = 2 * pairs[2 * t];
      const j = 2 * pairs[2 * t + 1];
      const x = direction[i] - direction[j];
      const y = direction[i + 1] - direction[j + 1];
      const along = x * weights[3 * t + 1] + y * weights[3 * t + 2];
      const u = weights[3 * t] * x - along * weights[3 * t + 1];
      const v = weights[3 * t] * y - along * weights[3 * t + 2];
      curvature += u * x + v * y;
      image[i] += u;
      image[i + 1] += v;
      image[j] -= u;
      image[j + 1] -= v;
    }
    const stride = left / curvature;
    let next = 0;
    for (let i = 0; i < xs.length; i++) {
      xs[i] += stride * direction[2 * i];
      ys[i] += stride * direction[2 * i + 1];
      const x = (forces[2 * i] -= stride * image[2 * i]);
      const y = (forces[2 * i + 1] -= stride * image[2 * i + 1]);
      next += (x * x) / diagonal[2 * i] + (y * y) / diagonal[2 * i + 1];
    }
    return next;
  }
}
