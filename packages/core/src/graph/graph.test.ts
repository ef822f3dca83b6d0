import { expect, it } from 'vitest';
import { seededRandom } from '../random/seeded';
import { grid, path } from './graphs.fixture';
import { align, buildGraph, components, finish, pack, shortestPaths } from './index';
import { choosePivots, pivotMds } from './pivots';

const graphOf = (edges, nodes) => finish(buildGraph({ edges, nodes }));

it('finds the paths and parts that Floyd and Warshall do, among loops and repeats', () => {
  const random = seededRandom(1);
  const pick = (count) => Math.floor(random() * count);
  for (let trial = 0; trial < 60; trial++) {
    const nodes = Array.from({ length: 1 + pick(30) }, (_, i) => i);
    const edges = Array.from({ length: pick(70) }, () => ({
      source: pick(nodes.length),
      target: pick(nodes.length),
      length: trial % 3 ? 1 + pick(20) : 2,
    }));
    const inHops = trial % 5 === 0;
    const d = nodes.map((i) => nodes.map((j) => (i === j ? 0 : Infinity)));
    for (const { source: i, target: j, length } of edges) d[i][j] = d[j][i] = Math.min(d[i][j], inHops ? 1 : length);
    for (const k of nodes) for (const i of nodes) for (const j of nodes) d[i][j] = Math.min(d[i][j], d[i][k] + d[k][j]);

    const graph = graphOf(edges, nodes);
    expect(nodes.map((i) => [...finish(shortestPaths(graph, i, inHops))])).toEqual(d);
    const { parts, places } = finish(components(graph));
    expect(parts.flatMap((part) => [...part])).toHaveLength(nodes.length);
    for (const part of parts) {
      expect([...part.toSorted()]).toEqual(nodes.filter((j) => d[part[0]][j] < Infinity));
      expect([...part].map((i) => places[i])).toEqual([...part.keys()]);
    }
  }
});

it('pauses while it builds a large graph', () => {
  expect([...buildGraph({ edges: grid(100, 100) })].length).toBeGreaterThan(20);
});

it("counts a pivot's region within half the distance", () => {
  const draws = [0, 0, 0];
  const [first, second] = finish(choosePivots(graphOf(path(6)), 2, () => draws.pop()));
  expect([first.node, second.node]).toEqual([0, 5]);
  expect([1, 2, 3, 4, 5].map((d) => first.counts[Math.floor(d * first.perUnit)])).toEqual([1, 2, 2, 3, 3]);
});

it('lays a path evenly along a line by pivot MDS', () => {
  const random = seededRandom(1);
  const { xs, ys } = finish(pivotMds(finish(choosePivots(graphOf(path(4)), 4, random)), random));
  const from = (i) => Math.hypot(xs[i] - xs[0], ys[i] - ys[0]);
  for (const i of [2, 3]) expect(from(i) / from(1)).toBeCloseTo(i, 6);
});

it('packs the tallest box first, and the rest in rows', () => {
  // With a gap of 1 these are boxes of 1 × 1, 2 × 2 and 4 × 3.
  const positions = { xs: Float64Array.of(9, 5, 6, 0, 3), ys: Float64Array.of(9, 5, 6, 0, 2) };
  finish(pack(positions, [Int32Array.of(0), Int32Array.of(1, 2), Int32Array.of(3, 4)], 1, 1));
  const corner = (i) => [positions.xs[i] - positions.xs[3], positions.ys[i] - positions.ys[3]];
  expect([corner(1), corner(0)]).toEqual([
    [0, 3],
    [2, 3],
  ]);
});

it.each([1, -1])('undoes a turn and a shift, with y times %d, even for a node that had no say', (flip) => {
  const random = seededRandom(1);
  const to = { xs: new Float64Array(9).map(random), ys: new Float64Array(9).map(random) };
  const moved = {
    xs: to.xs.map((x, i) => 7 + 0.6 * x - 0.8 * flip * to.ys[i]),
    ys: to.xs.map((x, i) => -2 + 0.8 * x + 0.6 * flip * to.ys[i]),
  };
  expect(align(moved, { xs: to.xs.with(0, NaN), ys: to.ys })).toBe(8);
  for (const axis of ['xs', 'ys']) to[axis].forEach((value, i) => expect(moved[axis][i]).toBeCloseTo(value, 9));
});
