import { describe, expect, it } from 'vitest';
import { lesmis } from '#datasets/lesmis';
import { layoutQuality } from '../../../../apps/bench/network/layout-quality.mjs';
import { buildGraph, finish, shortestPaths } from '../graph';
import { apart, clusters, grid, hubs, path, ring, star, tree } from '../graph/graphs.fixture';
import { layoutGraph } from '../index';
import { holdConstraints, swing } from './index';

const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);
const at = ({ keys, xs, ys }, key) => [xs, ys].map((values) => values[keys.indexOf(String(key))]);
const between = ([x, y], [u, v]) => Math.hypot(x - u, y - v);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const middle = (points) => [0, 1].map((axis) => mean(points.map((point) => point[axis])));
const down = { type: 'direction', angle: -Math.PI / 2 };
const friends = ['Marius', 'Cosette', 'Javert', 'Fantine', 'Gavroche', 'Thenardier', 'Enjolras', 'Myriel'];

/** The share of the edges that lie within 61° of an angle. */
const pointing = (layout, edges, angle) =>
  mean(
    edges.map(({ source, target }) => {
      const [[x, y], [u, v]] = [at(layout, source), at(layout, target)];
      return +(Math.cos(Math.atan2(v - y, u - x) - angle) > 0.485);
    }),
  );
function roundness(layout, nodes) {
  const points = nodes.map((key) => at(layout, key));
  const radii = points.map((point) => between(point, middle(points)));
  return Math.max(...radii) / Math.min(...radii);
}
function nearest({ xs, ys }) {
  let least = Infinity;
  xs.forEach((x, i) => range(i).forEach((j) => (least = Math.min(least, between([x, ys[i]], [xs[j], ys[j]])))));
  return least;
}
/** The widest gap between two sets of points, along any of 360 directions. */
const gap = (a, b) =>
  Math.max(
    ...range(360).map((degrees) => {
      const along = ([x, y]) => x * Math.cos(degrees / 57.3) + y * Math.sin(degrees / 57.3);
      return Math.min(...b.map(along)) - Math.max(...a.map(along));
    }),
  );

describe('direction', () => {
  it.each([
    ['a tree', tree(121, 3), -Math.PI / 2, 'auto'],
    ['a lopsided tree', hubs(200, 1), 0, 'auto'],
    ['a star', star(40), 2, 't-fdp'],
    ['a tree with lengths', tree(40, 3).map((edge, e) => ({ ...edge, length: 50 + 20 * (e % 4) })), 0, 'auto'],
    ['a forest', apart(tree(20, 3), tree(9, 2), path(3)), Math.PI, 'auto'],
    ['a grid', grid(8, 8), Math.PI / 2, 'force'],
    ['a dense network', lesmis, 1, 'auto'],
  ])('points %s one way', (_, edges, angle, model) => {
    const layout = layoutGraph({ edges }, { model, constraints: [{ type: 'direction', angle }] });
    expect(pointing(layout, edges, angle)).toBe(1);
    expect(nearest(layout)).toBeGreaterThan(0.002);
  });

  it('lets off one edge of a cycle, and every loop', () => {
    const edges = [...ring(10), ...ring(1)];
    expect(pointing(layoutGraph({ edges }, { constraints: [down] }), ring(10), down.angle)).toBe(0.9);
  });

  it('turns only the edges that it is given', () => {
    const edges = ring(12);
    const [there, back] = [edges.slice(0, 3), edges.slice(6, 9)];
    const constraints = [
      { ...down, edges: there },
      { ...down, angle: Math.PI / 2, edges: back },
    ];
    const layout = layoutGraph({ edges }, { constraints });
    expect([pointing(layout, there, down.angle), pointing(layout, back, Math.PI / 2)]).toEqual([1, 1]);
  });
});

it.each([
  ['scattered nodes', lesmis, friends, 'auto'],
  ['them under another model', lesmis, friends, 't-fdp'],
  ['a row', path(9), range(9), 'auto'],
  ['unconnected nodes', apart(path(3), ring(1), star(3)), ['0:0', '0:2', '1:0', '2:1', '2:2'], 'auto'],
])('puts %s on a circle', (_, edges, nodes, model) => {
  expect(roundness(layoutGraph({ edges }, { model, constraints: [{ type: 'circle', nodes }] }), nodes)).toBeLessThan(
    1.01,
  );
});

it('mirrors pairs across one upright line', () => {
  const pairs = [
    ['Valjean', 'Valjean'],
    ['Marius', 'Cosette'],
    ['Javert', 'Fantine'],
    ['Myriel', 'Gavroche'],
  ];
  const layout = layoutGraph({ edges: lesmis }, { constraints: [{ type: 'symmetry', pairs }] });
  for (const [[x, y], [u, v]] of pairs.map((pair) => pair.map((key) => at(layout, key)))) {
    expect(y).toBeCloseTo(v, 2);
    expect((x + u) / 2).toBeCloseTo(at(layout, 'Valjean')[0], 2);
  }
  expect(between(at(layout, 'Marius'), at(layout, 'Cosette'))).toBeGreaterThan(0.2);
});

it.each([
  ['real', clusters(5, 20), range(5).map((g) => range(20, 20 * g))],
  ['mingled', grid(6, 6), range(3).map((g) => range(36).filter((i) => i % 3 === g))],
])('keeps %s clusters apart', (_, edges, groups) => {
  const layout = layoutGraph({ edges }, { constraints: [{ type: 'clusters', groups, gap: 0.8 }] });
  const points = groups.map((group) => group.map((key) => at(layout, key)));
  points.forEach((a, g) => points.slice(0, g).forEach((b) => expect(gap(a, b)).toBeGreaterThan(0.79)));
});

it('keeps discs from overlapping, in a crowd and across parts', () => {
  const edges = apart(hubs(150, 2), star(30), ring(1), ring(1));
  expect(
    nearest(layoutGraph({ edges }, { constraints: [{ type: 'no-overlap', radius: 0.7 }] })),
  ).toBeGreaterThanOrEqual(1.4);
});

it('pins nodes exactly, and brings the rest along unbent', () => {
  const edges = grid(5, 5);
  const constraints = [
    { type: 'pin', node: 0, x: 100, y: 50 },
    { type: 'pin', node: 4, x: 103, y: 53.5 },
  ];
  const layout = layoutGraph({ edges }, { constraints });
  expect([at(layout, 0), at(layout, 4)]).toEqual([
    [100, 50],
    [103, 53.5],
  ]);
  expect(layoutQuality(edges, layout).stress).toBeLessThan(1.1 * layoutQuality(edges, layoutGraph({ edges })).stress);
});

describe('together', () => {
  const edges = tree(40, 3);
  const nodes = range(6, 13);
  const constraints = [
    down,
    { type: 'circle', nodes },
    { type: 'no-overlap', radius: 0.1 },
    { type: 'pin', node: 0, x: 3, y: 4 },
  ];
  const layout = layoutGraph({ edges }, { constraints });
  const expectHeld = (held) => {
    expect(pointing(held, edges, down.angle)).toBeGreaterThanOrEqual(0.95);
    expect(roundness(held, nodes)).toBeLessThan(1.05);
    expect(nearest(held)).toBeGreaterThan(0.199);
    expect(at(held, 0)).toEqual([3, 4]);
  };

  it('they all hold, the same each time', () => {
    expectHeld(layout);
    expect(layoutGraph({ edges }, { constraints })).toEqual(layout);
  });

  it.each([
    [14, -1, -1],
    [2, 0.5, -2],
    [30, 1, 0.5],
  ])('they hold while node %i is dragged', (i, x, y) => {
    const dragged = { ...layout, xs: layout.xs.slice(), ys: layout.ys.slice() };
    const place = [(dragged.xs[i] += x), (dragged.ys[i] += y)];
    holdConstraints(finish(buildGraph({ edges })), { constraints })(dragged, [i]);
    expect(at(dragged, i)).toEqual(place);
    expectHeld(dragged);
  });

  it('those that cannot all hold still give a finite layout', () => {
    const pins = range(3).map((node) => ({ type: 'pin', node, x: 0, y: node }));
    const all = [
      down,
      { ...down, angle: Math.PI / 2 },
      { type: 'circle', nodes: range(3) },
      { type: 'no-overlap', radius: 2 },
      ...pins,
    ];
    const { xs, ys } = layoutGraph({ edges: tree(13, 3) }, { constraints: all });
    expect(Math.max(...[...xs, ...ys].map(Math.abs))).toBeLessThan(1000);
  });
});

describe('radial', () => {
  const radial = (edges, options) => layoutGraph({ edges }, { model: 'radial', ...options });

  it.each([
    [lesmis, 'Valjean'],
    [lesmis, 'Napoleon'],
    [grid(9, 7).map((edge, e) => ({ ...edge, length: 30 + (e % 3) })), 10],
    [tree(60, 3), 7],
  ])('keeps each node in the ring of its distance, with less stress than on circles %#', (edges, root) => {
    const graph = finish(buildGraph({ edges }));
    const hops = finish(shortestPaths(graph, graph.index.get(`${root}`), true));
    const layout = radial(edges, { root });
    expect(at(layout, root)).toEqual([0, 0]);
    hops.forEach((ring, i) => expect(Math.abs(Math.hypot(layout.xs[i], layout.ys[i]) - ring)).toBeLessThanOrEqual(0.4));
    expect(layoutQuality(edges, layout).stress).toBeLessThan(
      layoutQuality(edges, radial(edges, { root, ringWidth: 0 })).stress,
    );
  });

  it("sets a star's three leaves 120° apart, at the radius of least stress", () => {
    const layout = radial(star(3));
    const radius = (4 + 2 * Math.sqrt(3)) / 7;
    for (const leaf of [1, 2, 3]) {
      expect(between(at(layout, leaf), [0, 0])).toBeCloseTo(radius, 1);
      expect(between(at(layout, leaf), at(layout, (leaf % 3) + 1))).toBeCloseTo(Math.sqrt(3) * radius, 1);
    }
  });

  it('takes rings by key, and gives nodes without one a ring outside', () => {
    const layout = radial(apart(path(4), ring(1)), { rings: { '0:0': 2, '0:1': 1, '0:2': 2, '0:3': 1 }, ringWidth: 0 });
    expect([...layout.xs].map((x, i) => +Math.hypot(x, layout.ys[i]).toFixed(9))).toEqual([2, 1, 2, 1, 3]);
    expect(between(at(radial(apart(path(3), path(2)), { root: '0:0' }), '1:0'), [0, 0])).toBeCloseTo(3, 0);
  });

  it('lays out no nodes, and one', () => {
    expect([radial([]).keys, at(radial(ring(1)), 0)]).toEqual([[], [0, 0]]);
  });

  it('swings by radius and angle, the shorter way, and straight from the middle', () => {
    const points = (xs, ys) => ({ xs: Float64Array.from(xs), ys: Float64Array.from(ys) });
    const { xs, ys } = swing(points([0, -1, 0], [1, 1, 0]), points([3, -1, 0], [0, -1, -4]))(0.5);
    [Math.SQRT2, -Math.SQRT2, 0, Math.SQRT2, 0, -2].forEach((value, k) =>
      expect([...xs, ...ys][k]).toBeCloseTo(value, 9),
    );
  });
});

it.each([
  [{ constraints: {} }, 'constraints must be a list'],
  [{ constraints: [{ type: 'square' }] }, 'constraints[0].type must be one of'],
  [{ constraints: [{ type: 'direction' }] }, 'constraints[0].angle must be a number'],
  [{ constraints: [{ ...down, spread: 60 }] }, 'spread must be from 0 to π / 2'],
  [
    { constraints: [{ type: 'circle', nodes: [0, 'zed'] }] },
    'constraints[0].nodes[1] must be one of the nodes, got "zed"',
  ],
  [
    {
      constraints: [
        {
          type: 'symmetry',
          pairs: [
            [0, 1],
            [1, 2],
          ],
        },
      ],
    },
    'without a repeated node, got "1"',
  ],
  [{ constraints: [{ type: 'clusters', groups: [0] }] }, 'groups[0] must be a list of keys'],
  [{ constraints: [{ type: 'no-overlap', radius: -1 }] }, 'radius must be a number, 0 or more'],
  [{ constraints: [{ type: 'pin', node: 0, x: NaN, y: 0 }] }, 'constraints[0].x must be'],
  [{ model: 'radial', root: 'zed' }, 'root must be one of the nodes, got "zed"'],
  [{ model: 'radial', rings: { 0: 0.5 } }, 'rings.0 must be a whole number'],
  [{ model: 'radial', ringWidth: 2 }, 'ringWidth must be'],
])('refuses %j', (options, message) => {
  expect(() => layoutGraph({ edges: path(3) }, options)).toThrow(message);
});
