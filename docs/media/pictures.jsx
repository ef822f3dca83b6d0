// Every picture in the manual, under its file's name. `npm run pictures` draws them.
import { toPng } from 'aquanim/export';
import { cloneElement } from 'react';
import { EXAMPLES } from '../../apps/dashboard/src/gallery/examples';
import { WAYS } from '../../apps/dashboard/src/networks/cast';
import { fontFamily, Poster, take } from './poster';
import { readme } from './readme';

const VIEWS = Object.fromEntries(EXAMPLES.map(({ page, views }) => [page, views]));
const network = (props) => cloneElement(VIEWS.network.Stress, props);
VIEWS['network-tools'] = {
  Direction: network({
    edges: WAYS,
    constraints: [{ type: 'direction', angle: -Math.PI / 2 }, { type: 'no-overlap' }],
  }),
  Rings: network({ layout: 'radial', root: 'Valjean' }),
  Fisheye: network({ fisheye: { focus: 'Gavroche' } }),
  Bundling: network({ bundling: { method: 'density' } }),
};

/** The ends of each page's main transition. A race needs no start. */
const STRIPS = {
  shares: ['Donut', 'Treemap'],
  histogram: ['7 bins', '20 bins'],
  network: ['t-FDP', 'Balanced'],
  'network-tools': [network({ layout: 'radial', root: 'Gavroche' }), 'Rings'],
  'line-chart': ['Zoomed', 'Lines'],
  'bar-race': ['Bars'],
  'confusion-mosaic': ['Mosaic', 'Squares'],
  'stacked-bars': ['Grouped', 'Stacked'],
  'line-density': ['Timebox', 'All'],
  'morph-chart': ['Parallel', 'Scatter'],
};

const png = (panels, columns, size) =>
  toPng(<Poster panels={panels} columns={columns} {...size} />, {
    fontFamily,
    background: '#fff',
    padding: 16,
    pixelRatio: 1,
  });

function views(page) {
  const all = Object.entries(VIEWS[page]);
  const columns = all.length % 2 ? 3 : 2;
  const size = { width: 1080 / columns, height: page.startsWith('network') ? 360 : 280 };
  return png(
    all.map(([title, chart]) => ({ title, at: () => take(chart, size).at(1) })),
    columns,
    size,
  );
}

function strip(page) {
  const size = { width: 360, height: 220 };
  const [to, from] = STRIPS[page].map((view) =>
    cloneElement(VIEWS[page][view] ?? view, { legend: false, ...(page.startsWith('network') && { labels: false }) }),
  );
  const film = take(to, size, from);
  return png(
    [0, 20, 40, 60, 80, 100].map((share) => ({ title: `${share}%`, at: () => film.at(share / 100) })),
    3,
    size,
  );
}

export const PICTURES = Object.fromEntries([
  ...Object.keys(VIEWS).flatMap((page) => [
    [`${page}-views.png`, () => views(page)],
    [`${page}-strip.png`, () => strip(page)],
  ]),
  ['aquanim.gif', readme],
]);
