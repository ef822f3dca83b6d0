import { describe, expect, it } from 'vitest';
import { lesmis } from '#datasets/lesmis';
import { ring, tree } from '../graph/graphs.fixture';
import { bundleEdges, layoutGraph } from '../index';
import { blend } from './blend';

const triangle = (height) => ({
  keys: ['0', '1', '2'],
  xs: Float64Array.of(0, 8, 4),
  ys: Float64Array.of(0, 0, height),
});
const network = { edges: [...lesmis, { source: 'Myriel', target: 'Myriel' }] };
const layout = layoutGraph(network);
const at = (key) => [layout.xs, layout.ys].map((values) => values[layout.keys.indexOf(key)]);
const pointsOf = ({ xs, ys }) => [...xs].map((x, k) => [x, ys[k]]);
const sharpestTurn = ({ xs, ys }) => {
  const angles = [...xs.slice(1)].map((x, k) => Math.atan2(ys[k + 1] - ys[k], x - xs[k]));
  return Math.max(...angles.slice(1).map((angle, k) => Math.acos(Math.cos(angle - angles[k]))));
};

it("bends only a triangle's long edge, and only if the way round is under twice as long", () => {
  const { lines } = bundleEdges({ edges: ring(3) }, triangle(3));
  // The Bézier curve of heights 0, 1.5, 3, 1.5, 0 peaks at 30 / 16.
  expect(lines.map((line) => pointsOf(line)[12])).toEqual([
    [4, 1.875],
    [6, 1.5],
    [2, 1.5],
  ]);
  expect(bundleEdges({ edges: ring(3) }, triangle(3), { strength: 0.5 }).lines[0].ys[12]).toBe(1.875 / 2);
  const tall = bundleEdges({ edges: ring(3) }, triangle(7));
  expect(tall.lines[0].ys[12]).toBe(0);
});

it('finds no paths in a tree, and so saves and costs nothing', () => {
  const edges = tree(30, 3);
  const { inkSaved, detour } = bundleEdges({ edges }, layoutGraph({ edges }));
  expect(inkSaved).toBe(0);
  expect(detour).toBeCloseTo(0, 9);
});

it('draws two edges that run side by side together', () => {
  const edges = [
    { source: 0, target: 1 },
    { source: 2, target: 3 },
  ];
  const rails = { keys: ['0', '1', '2', '3'], xs: Float64Array.of(0, 100, 0, 100), ys: Float64Array.of(0, 0, 2, 2) };
  const { lines } = bundleEdges({ edges }, rails, { method: 'density' });
  expect(Math.abs(lines[0].ys[12] - lines[1].ys[12])).toBeLessThan(0.5);
});

describe.each(['path', 'density'])('by %s', (method) => {
  const whole = bundleEdges(network, layout, { method });
  const region = { x: 0, y: -9, width: 9, height: 18, strength: 0 };
  const blended = bundleEdges(network, layout, { method, regions: [region] });

  it('saves ink at the price of a detour, both rising with strength', () => {
    const half = bundleEdges(network, layout, { method, strength: 0.5 });
    expect(whole.inkSaved).toBeGreaterThan(Math.max(0.15, half.inkSaved));
    const detours = whole.lines.slice(0, -1).map((line) => {
      const points = pointsOf(line);
      const between = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
      return (
        points.slice(1).reduce((sum, point, k) => sum + between(point, points[k]), 0) / between(points[0], points[24]) -
        1
      );
    });
    expect(whole.detour).toBeCloseTo(detours.reduce((a, b) => a + b) / detours.length, 9);
    expect(whole.detour).toBeGreaterThan(half.detour);
  });

  it('keeps every end on its node', () => {
    for (const { lines } of [whole, blended])
      expect(lines.map((line) => [pointsOf(line)[0], pointsOf(line)[24]])).toEqual(
        network.edges.map(({ source, target }) => [at(source), at(target)]),
      );
  });

  it('straightens a region, leaves the rest, and joins them with no new kink', () => {
    const straight = bundleEdges(network, layout, { strength: 0 });
    const kinds = whole.lines.map(({ xs }, e) => {
      const all = [...xs, ...straight.lines[e].xs];
      const kind = all.every((x) => x > 0) ? straight : all.every((x) => x < 0) ? whole : undefined;
      if (kind) expect(blended.lines[e]).toEqual(kind.lines[e]);
      else expect(sharpestTurn(blended.lines[e])).toBeLessThan(Math.max(0.5, sharpestTurn(whole.lines[e]) + 0.1));
      return kind;
    });
    expect(new Set(kinds).size).toBe(3);
  });
});

it.each([
  [0, [0, 0.5, 1, 3.5, 4]],
  [1, [0, 0.6905, 1.5714, 3.0238, 4]],
])('blends the worked example at a smoothness of %d', (smoothness, expected) => {
  const [low, high, line] = [[0, 0, 0, 0, 0], [2, 2, 2, 4, 4], new Float64Array(5)];
  blend([low, low, high, high, high], [false, true, true, true, false], smoothness, line);
  expect([...line].map((value) => +value.toFixed(4))).toEqual(expected);
});

it.each([
  [{ strength: 2 }, 'bundling.strength must be from 0 to 1'],
  [{ method: 'force' }, 'bundling.method must be one of'],
  [{ regions: [{ x: 0 }] }, 'regions[0] must be { x, y, width, height }'],
])('refuses %j', (bundling, message) => {
  expect(() => bundleEdges({ edges: ring(3) }, triangle(3), bundling)).toThrow(message);
  expect(() => bundleEdges({ edges: ring(4) }, triangle(3))).toThrow('Each node must be in the layout, got "3"');
});
