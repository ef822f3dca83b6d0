import { expect, it } from 'vitest';
import { seededRandom } from '../random/seeded';
import { barnesHut } from './barnes-hut';
import { buildGraph } from './graph';
import { path } from './graphs.fixture';
import { settle } from './t-fdp';
import { exactRepulsion, gridRepulsion } from './t-repulsion';
import { finish } from './work';

const zeros = (size) => ({ xs: new Float64Array(size), ys: new Float64Array(size) });

/** Half spread evenly, and half in five clumps. */
function cloud(size, width) {
  const random = seededRandom(1);
  const place = (turn) => (_, i) => width * (i % 2 ? random() : ((i * turn) % 5) / 5 + random() / 15) - 40;
  return { xs: new Float64Array(size).map(place(1)), ys: new Float64Array(size).map(place(2)) };
}

/** The size of the error in `forces` beside the size of the true ones, which are summed pair by pair. */
function error({ xs, ys }, forces, kernel) {
  let [wrong, whole] = [0, 0];
  for (let i = 0; i < xs.length; i++) {
    let [x, y] = [0, 0];
    for (let j = 0; j < xs.length; j++) {
      const square = (xs[i] - xs[j]) ** 2 + (ys[i] - ys[j]) ** 2;
      x += square && kernel(square) * (xs[i] - xs[j]);
      y += square && kernel(square) * (ys[i] - ys[j]);
    }
    wrong += (forces.xs[i] - x) ** 2 + (forces.ys[i] - y) ** 2;
    whole += x * x + y * y;
  }
  return Math.sqrt(wrong / whole);
}

const tKernel = (square) => 1 / (1 + square) ** 2;

it("sums t-FDP's repulsion exactly", () => {
  const [points, forces] = [cloud(200, 10), zeros(200)];
  finish(exactRepulsion(points, forces));
  expect(error(points, forces, tKernel)).toBeLessThan(1e-12);
});

// The t-FDP authors' finest grid is off by 1 to 5 percent.
it.each([0.5, 4, 15, 60, 400])('sums it within 5 percent on a grid, as that adapts to a cloud %d wide', (width) => {
  const [points, forces, repel] = [cloud(1000, width), zeros(1000), gridRepulsion(1000)];
  for (let call = 0; call < 3; call++) {
    finish(repel(points, forces));
    expect(error(points, forces, tKernel)).toBeLessThan(0.05);
  }
});

it('sums 1 / r within 3 percent by Barnes-Hut, with nodes on one spot among them', () => {
  const [points, forces] = [cloud(1000, 30), zeros(1000)];
  for (const values of Object.values(points)) values.fill(values[0], 0, 9);
  finish(barnesHut(points, (square) => 1 / square, forces)());
  expect(error(points, forces, (square) => 1 / square)).toBeLessThan(0.03);
});

it("rests two linked nodes where t-FDP's forces cancel", () => {
  const part = { ...finish(buildGraph({ edges: path(2) })), xs: Float64Array.of(0, 2), ys: new Float64Array(2) };
  finish(settle(part, 1));
  // Equal degrees halve the linear pull: with t = 1 / (1 + r²), t² = 0.1 (0.5 + 8t).
  expect(Math.abs(part.xs[1] - part.xs[0])).toBeCloseTo(Math.sqrt(1 / (0.4 + Math.sqrt(0.21)) - 1), 3);
});
