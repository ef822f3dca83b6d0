import { describe, expect, it } from 'vitest';
import { dwt1005 } from '#datasets/dwt-1005';
import { lesmis } from '#datasets/lesmis';
import { layoutQuality } from '../../../../apps/bench/network/layout-quality.mjs';
import { layoutGraph } from '../index';
import { seededRandom } from '../random/seeded';
import { apart, clusters, grid, hubs, path, ring, star, tree } from './graphs.fixture';
import { buildGraph, finish, layoutSteps, solverOf } from './index';

const MODELS = ['auto', 'stress', 'balanced', 't-fdp', 'force', 'linlog', 'maxent'];
const at = ({ keys, xs, ys }, key) => [xs, ys].map((values) => values[keys.indexOf(String(key))]);
const between = ([x, y], [u, v]) => Math.hypot(x - u, y - v);
const apartIn = (layout, a, b) => between(at(layout, a), at(layout, b));
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const meanEdge = (layout, edges) => mean(edges.map(({ source, target }) => apartIn(layout, source, target)));
const drift = (from, to) => mean(from.keys.map((key) => between(at(from, key), at(to, key))));

describe.each(MODELS)('%s', (model) => {
  it('draws a triangle with unit sides', () => {
    const layout = layoutGraph({ edges: ring(3) }, { model });
    for (const { source, target } of ring(3)) expect(apartIn(layout, source, target)).toBeCloseTo(1, 1);
  });

  it('unfolds a grid, with edges of about 1, square to the page', () => {
    const edges = grid(9, 9);
    const layout = layoutGraph({ edges }, { model });
    // LinLog does not ask for even edges, and crowds the rim.
    expect(layoutQuality(edges, layout).stress).toBeLessThan(model === 'linlog' ? 0.12 : 0.03);
    expect(Math.abs(meanEdge(layout, edges) - 1)).toBeLessThan(0.3);
    for (const corner of [0, 8, 72, 80]) {
      const [x, y] = at(layout, corner);
      expect(Math.abs(Math.abs(x / y) - 1)).toBeLessThan(0.25);
    }
  });

  it('draws longer edges longer, in the units given', () => {
    const edges = star(9).map((edge, i) => ({ ...edge, length: [100, 200, 400][i % 3] }));
    const layout = layoutGraph({ edges }, { model });
    const [short, middle, long] = [0, 1, 2].map((k) =>
      meanEdge(
        layout,
        edges.filter((_, i) => i % 3 === k),
      ),
    );
    expect(Math.min(middle / short, long / middle)).toBeGreaterThan(1.25);
    expect(meanEdge(layout, edges) / 233).toBeCloseTo(1, 0);
  });

  it('keeps the boxes of unconnected parts apart, with loops, repeats and lone nodes among them', () => {
    const edges = apart(grid(4, 5), tree(13, 3), path(2), path(2), path(7), ring(1), ring(2), ring(5), star(6));
    const nodes = [...new Set(edges.flatMap(({ source, target }) => [source, target])), 'x:0', 'y:0'];
    const layout = layoutGraph({ edges, nodes }, { model });
    expect(layout.keys).toEqual(nodes);
    const boxes = [...new Set(nodes.map((key) => key[0]))].map((part) =>
      [layout.xs, layout.ys].map((values) => {
        const own = values.filter((_, i) => nodes[i][0] === part);
        return [Math.min(...own), Math.max(...own)];
      }),
    );
    for (const a of boxes)
      for (const b of boxes.filter((box) => box !== a))
        expect(Math.max(...[0, 1].flatMap((k) => [a[k][0] - b[k][1], b[k][0] - a[k][1]]))).toBeGreaterThan(0.9);
  });

  it('gives one result for a seed, at once or in steps whose progress rises to 1', () => {
    const input = { edges: Object.freeze(apart(hubs(60, 2), ring(4)).map(Object.freeze)) };
    const steps = layoutSteps(finish(buildGraph(input)), solverOf(model), { seed: 5 });
    const progress = [];
    let step;
    while (!(step = steps.next()).done) progress.push(step.value);
    expect(step.value).toEqual(layoutGraph(input, { model, seed: 5 }));
    expect(step.value).not.toEqual(layoutGraph(input, { model, seed: 6 }));
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect([progress[0], progress.at(-1)]).toEqual([0, 1]);
  });

  it('stays near a turned and mirrored start when a node is added', () => {
    const first = layoutGraph({ edges: lesmis }, { model });
    const start = { keys: first.keys, xs: first.ys.map((y) => y + 50), ys: first.xs };
    const next = layoutGraph({ edges: [...lesmis, { source: 'new', target: 'Myriel' }] }, { model, start, seed: 9 });
    const radius = mean(first.keys.map((key) => between(at(first, key), [0, 0])));
    expect(drift(start, next) / radius).toBeLessThan(0.15);
    expect(apartIn(next, 'new', 'Myriel')).toBeLessThan(2);
  });

  it('stays finite on a clique, and with lengths of very different sizes', () => {
    const clique = Array.from({ length: 900 }, (_, i) => ({ source: i % 30, target: Math.floor(i / 30) }));
    const wild = grid(5, 5).map((edge, i) => ({ ...edge, length: 10 ** ((i % 5) * 10 - 20) }));
    for (const edges of [clique, wild]) {
      const { xs, ys } = layoutGraph({ edges }, { model });
      expect([...xs, ...ys].every(Number.isFinite)).toBe(true);
    }
  });
});

describe('beside published figures', () => {
  it.each([
    ['over all pairs', lesmis, 0.081],
    ['in its sparse form', dwt1005, 0.021],
  ])('stress %s is within 12%', (_, edges, published) => {
    expect(layoutQuality(edges, layoutGraph({ edges })).stress).toBeLessThan(1.12 * published);
  });

  it('t-FDP on its grid keeps neighbourhoods to within 0.05', () => {
    const layout = layoutGraph({ edges: dwt1005 }, { model: 't-fdp' });
    expect(layoutQuality(dwt1005, layout).neighborhood).toBeGreaterThan(0.62 - 0.05);
  });
});

it('LinLog draws clusters apart', () => {
  const layout = layoutGraph({ edges: clusters(4, 40) }, { model: 'linlog' });
  const gaps = (offset) => mean(Array.from({ length: 39 }, (_, i) => apartIn(layout, i, i + offset)));
  expect(gaps(40) / gaps(1)).toBeGreaterThan(5);
});

describe('a list of forces', () => {
  const force = (on, weight, alpha, beta) => ({ on, weight, alpha, beta });
  it.each([
    [[force('pairs', 1, 1, 1), force('pairs', -1, -1, -1)], 1],
    [[force('edges', 1, 1), force('pairs', -4, -1)], 2],
    [[force('edges', 1000, 2), force('pairs', -27_000, -1)], 3],
    [[force('edges', 1, 0.5), force('pairs', -32, -2)], 4],
    [[force('pairs', 1, 1), force('pairs', -9, -1)], 3],
  ])('%j holds two nodes where the forces cancel', (model, expected) => {
    expect(apartIn(layoutGraph({ edges: path(2) }, { model }), 0, 1) / expected).toBeCloseTo(1, 1);
  });

  it('matches stress when it spells stress out', () => {
    const model = [force('pairs', 2, 1, 2), force('pairs', -2, 0, 1)];
    expect(layoutQuality(lesmis, layoutGraph({ edges: lesmis }, { model })).stress).toBeLessThan(1.12 * 0.081);
  });
});

describe('a start', () => {
  const edges = grid(12, 8);
  const { keys } = layoutGraph({ edges });
  const random = seededRandom(2);
  it.each([
    ['at random', random],
    ['on one spot', () => 3],
    ['that is not a number', () => NaN],
  ])('%s does not tangle the layout', (_, value) => {
    const start = { keys, xs: keys.map(value), ys: keys.map(value) };
    expect(layoutQuality(edges, layoutGraph({ edges }, { start })).stress).toBeLessThan(0.02);
  });

  it('keeps every part in its place', () => {
    const parts = { edges: apart(grid(6, 4), tree(13, 3), ring(6), ring(6), star(5), path(3), path(3), ring(1)) };
    const start = layoutGraph(parts);
    expect(drift(start, layoutGraph(parts, { start, seed: 2 }))).toBeLessThan(0.1);
  });
});

it('lays out no nodes, and one', () => {
  expect(layoutGraph({ edges: [] })).toEqual({ keys: [], xs: new Float64Array(), ys: new Float64Array() });
  expect(at(layoutGraph({ edges: [], nodes: [{ key: 7 }] }), 7)).toEqual([0, 0]);
});

const edges = path(2);
it.each([
  [{ edges: [{ source: 'a', target: 'zed' }], nodes: ['a'] }, {}, 'edges[0].target must be one of nodes, got "zed"'],
  [{ edges: [{ source: 'a' }] }, {}, 'edges[0].target must be a name or a number'],
  [{ edges: [null] }, {}, 'edges[0].source must be'],
  [{ edges: [{ ...edges[0], length: 0 }] }, {}, 'edges[0].length must be a positive number'],
  [{}, {}, 'edges must be a list'],
  [{ edges: new Array(5e6 + 1) }, {}, 'at most 5 million'],
  [{ edges, nodes: new Array(1e6 + 1) }, {}, 'at most a million'],
  [{ edges }, { model: 'spring' }, 'model must be one of "auto"'],
  [{ edges }, { model: [{ on: 'edges', weight: 1, alpha: 1 }] }, 'one that repels'],
  [{ edges }, { model: [{ on: 'edges', weight: 1 }] }, 'model[0].alpha'],
  [{ edges }, { seed: 0.5 }, 'seed must be'],
  [{ edges }, { aspect: 0 }, 'aspect must be'],
  [{ edges }, { start: [] }, 'start must be'],
])('refuses bad input %#', (graph, options, message) => {
  expect(() => layoutGraph(graph, options)).toThrow(message);
});
