// How well constraints, the fisheye, rings and bundles keep their promises.
import { fisheyeQuality } from '../network/fisheye-quality.mjs';
import { edgesOf, treeOf } from '../network/graphs.mjs';
import { layoutQuality } from '../network/layout-quality.mjs';
import { printTable, verdict } from '../report.mjs';
import { bundle } from '../stage.mjs';

const GRAPHS = ['lesmis', 'dwt-1005', 'us-power-grid'];
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const percent = (share) => `${(100 * share).toFixed(1)}%`;
const placesOf = ({ keys, xs, ys }) => new Map(keys.map((key, i) => [key, [xs[i], ys[i]]]));

function figuresOf({ layoutGraph, fisheyeLayout, bundleEdges }, edges) {
  const free = layoutGraph({ edges });
  const every = (count) =>
    Array.from({ length: count }, (_, i) => free.keys[Math.floor((i * free.keys.length) / count)]);

  const tree = treeOf(edges);
  const flow = placesOf(layoutGraph({ edges: tree }, { constraints: [{ type: 'direction', angle: -Math.PI / 2 }] }));
  const down = mean(tree.map(({ source, target }) => +(flow.get(target)[1] < flow.get(source)[1])));

  const nodes = every(12);
  const round = placesOf(layoutGraph({ edges }, { constraints: [{ type: 'circle', nodes }] }));
  const [x, y] = [0, 1].map((axis) => mean(nodes.map((key) => round.get(key)[axis])));
  const radii = nodes.map((key) => Math.hypot(round.get(key)[0] - x, round.get(key)[1] - y));
  const uneven = Math.max(...radii) / Math.min(...radii) - 1;

  const places = placesOf(free);
  const lenses = every(10).map((focus) =>
    fisheyeQuality(edges, free, fisheyeLayout({ edges }, free, { focus, magnification: 3 }), places.get(focus), 3),
  );
  const [turn, plainTurn, matchedTurn] = ['turn', 'plainTurn', 'matchedTurn'].map((name) =>
    mean(lenses.map((lens) => lens[name])),
  );

  const stride = Math.ceil(free.keys.length / 2000);
  const [rings, circles] = [undefined, 0].map(
    (ringWidth) => layoutQuality(edges, layoutGraph({ edges }, { model: 'radial', ringWidth }), stride).stress,
  );
  const costs = (method) => {
    const { inkSaved, detour } = bundleEdges({ edges }, free, { method });
    return [`${percent(inkSaved)}, ${percent(detour)}`];
  };
  return {
    'Edges of its tree that point down (at least 95%)': [percent(down), down >= 0.95],
    'Greatest radius over the least, in a circle of 12 (within 5%)': [percent(uneven), uneven <= 0.05],
    'Fisheye turn ÷ graphical, same magnification (at most 0.5)': [
      (turn / plainTurn).toFixed(2),
      turn <= plainTurn / 2,
    ],
    'Fisheye turn ÷ graphical, same growth at the focus': [(turn / matchedTurn).toFixed(2)],
    'Stress in rings, and on circles (lower)': [`${rings.toFixed(3)}, ${circles.toFixed(3)}`, rings < circles],
    'Bundles by path: ink saved, detour': costs('path'),
    'Bundles by density: ink saved, detour': costs('density'),
  };
}

export async function measure() {
  const { text } = await bundle(`export { layoutGraph, fisheyeLayout, bundleEdges } from 'aquanim/core';`);
  const core = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  const columns = GRAPHS.map((graph) => figuresOf(core, edgesOf(graph)));
  printTable(
    'Network tools',
    ['', ...GRAPHS, ''],
    Object.entries(columns[0]).map(([name, [, isMet]]) => [
      name,
      ...columns.map((column) => column[name][0]),
      isMet === undefined ? '' : verdict(columns.every((column) => column[name][1])),
    ]),
  );
}
