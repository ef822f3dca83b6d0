import { expect, it } from 'vitest';
import { dwt1005 } from '#datasets/dwt-1005';
import { lesmis } from '#datasets/lesmis';
import { fisheyeQuality } from '../../../../apps/bench/network/fisheye-quality.mjs';
import { boxOf, finish, Terms } from '../graph';
import { clusters, grid } from '../graph/graphs.fixture';
import { fisheyeLayout, layoutGraph } from '../index';
import { fisheye } from './index';
import { plainLens } from './lens';

const at = ({ keys, xs, ys }, key) => [xs, ys].map((values) => values[keys.indexOf(String(key))]);
const apart = (a, i, b, j) => Math.hypot(...at(a, i).map((value, axis) => value - at(b, j)[axis]));
const mesh = { edges: grid(25, 20) };
const flat = layoutGraph(mesh);
const growth = (seen, i, j) => apart(seen, i, seen, j) / apart(flat, i, flat, j);

it('gives the worked example of one edge: the plain lens, then its direction with its length there', () => {
  const edge = { xs: Float64Array.of(0.25, 0), ys: Float64Array.of(0, 0.5) };
  const seen = plainLens(edge, { x: -1, y: -1, width: 2, height: 2 }, { x: 0, y: 0 }, 4);
  const rounded = () => [...seen.xs, ...seen.ys].map((value) => +value.toFixed(4));
  expect(rounded()).toEqual([0.5714, 0, 0, 0.8]);
  const terms = new Terms(seen);
  const scale = Math.hypot(4 / 7, 0.8) / Math.hypot(0.25, 0.5);
  terms.link(0, 1, 1, -0.25 * scale, 0.5 * scale);
  for (const i of [0, 1]) terms.anchor(i, 1, seen.xs[i], seen.ys[i]);
  finish(terms.solve(10));
  expect(rounded()).toEqual([0.5275, 0.0439, -0.0264, 0.8264]);
});

it.each([
  ['dwt-1005', dwt1005],
  ['lesmis', lesmis],
  ['a grid', mesh.edges],
])(
  'turns the edges of %s at most half as far as the graphical fisheye, and keeps the frame and the focus',
  (_, edges) => {
    const layout = layoutGraph({ edges });
    const box = boxOf(layout);
    const results = [11, 29, 47, 58, 70].map((k) => {
      const key = layout.keys[(k * 101) % layout.keys.length];
      const seen = fisheyeLayout({ edges }, layout, { focus: key, magnification: 4 });
      const { x, y, width, height } = boxOf(seen);
      expect(
        Math.min(x - box.x, y - box.y, box.x + box.width - x - width, box.y + box.height - y - height),
      ).toBeGreaterThan(-1e-9);
      expect(apart(seen, key, layout, key) / box.width).toBeLessThan(0.02);
      return fisheyeQuality(edges, layout, seen, at(layout, key), 4);
    });
    const sum = (name) => results.reduce((total, result) => total + result[name], 0);
    expect(sum('turn') / sum('plainTurn')).toBeLessThan(0.5);
    expect(sum('turn') / sum('matchedTurn')).toBeLessThan(0.5);
    expect(sum('growth') / sum('plainGrowth')).toBeGreaterThan(0.75);
  },
);

it('moves nothing at a magnification of 1, and little for a little change of magnification or focus', () => {
  const seen = (x, magnification) => fisheyeLayout(mesh, flat, { focus: { x, y: 2 }, magnification });
  const farthest = (a, b) => Math.max(...a.keys.map((key) => apart(a, key, b, key)));
  expect(seen(3, 1)).toEqual(flat);
  expect(farthest(seen(3, 1.01), flat)).toBeLessThan(0.1);
  for (let x = -8; x < 8; x += 2.3) expect(farthest(seen(x, 3), seen(x + 0.01, 3))).toBeLessThan(0.1);
});

it('magnifies each of several points, and across a path', () => {
  const two = fisheyeLayout(mesh, flat, { focus: [130, 368] });
  for (const i of [130, 368])
    expect(Math.min(growth(two, i - 1, i + 1), growth(two, i - 25, i + 25))).toBeGreaterThan(1.5);
  const path = Array.from({ length: 14 }, (_, k) => 255 + k);
  const along = fisheyeLayout(mesh, flat, { focus: { path } });
  for (const i of path) expect(growth(along, i - 25, i + 25)).toBeGreaterThan(1.5);
});

it('grows a cluster as one shape', () => {
  const network = { edges: clusters(6, 20) };
  const layout = layoutGraph(network, { model: 'force' });
  const cluster = Array.from({ length: 20 }, (_, i) => i);
  const seen = fisheyeLayout(network, layout, { focus: { cluster } });
  const growths = cluster.slice(1).map((i) => apart(seen, i, seen, i - 1) / apart(layout, i, layout, i - 1));
  expect(Math.min(...growths)).toBeGreaterThan(1.4);
  expect(Math.max(...growths) / Math.min(...growths)).toBeLessThan(1.1);
});

it('parts overlapping nodes at the focus', () => {
  const pair = {
    xs: Float64Array.of(-0.005, 0.005),
    ys: new Float64Array(2),
    sources: Int32Array.of(0),
    targets: Int32Array.of(1),
  };
  const gap = (radii) =>
    fisheye(pair, { x: -1, y: -1, width: 2, height: 2 }, { points: [{ x: 0, y: 0.05 }] }, 2, radii).xs.reduce(
      (a, b) => b - a,
    );
  expect(gap()).toBeLessThan(0.03);
  expect(gap([0.03, 0.03])).toBeGreaterThan(0.04);
});

it.each([
  [{ focus: 'zed' }, 'focus must be one of the nodes, got "zed"'],
  [{ focus: { x: 1 } }, 'focus must be a key, { x, y }'],
  [{ focus: { path: [0, 'zed'] } }, 'focus.path[1]'],
  [{ focus: new Array(13).fill(0) }, 'at most 12'],
  [{ focus: 0, magnification: 0.5 }, 'magnification must be from 1 to 20'],
])('refuses %j', (options, message) => {
  expect(() => fisheyeLayout(mesh, flat, options)).toThrow(message);
});
