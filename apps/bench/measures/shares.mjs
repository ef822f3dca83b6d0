import { hierarchy, treemap, treemapResquarify, treemapSquarify } from 'd3-hierarchy';
import { readFileSync } from 'node:fs';
import { median, printTable, REPEATS, spread, verdict } from '../report.mjs';
import { SIZE, STEP_MS } from '../scenes.js';
import { bundle, busyDuring, here } from '../stage.mjs';

const CONTENDERS = { aquanim: 'aquanim.jsx', ECharts: 'echarts.js' };
const aspect = SIZE.width / SIZE.height;

/** The items of each date. */
function gapminder() {
  const lines = readFileSync(`${here}../../datasets/gapminder-population.csv`, 'utf8').trim().split(/\r?\n/).slice(1);
  const years = new Map();
  for (const line of lines) {
    const [year, key, region, value] = line.match(/"[^"]*"|[^,]+/g);
    years.set(year, [...(years.get(year) ?? []), { key, path: [region], value: +value }]);
  }
  return [...years.values()];
}

/** Each layout gives, for each date, a map from a key to its tile's edges in pixels. */
function ours({ sharesTransition, keepPlaces }, dates, isKept) {
  let last;
  return dates.map((items) => {
    const state = {
      items: (last = last && isKept ? keepPlaces(last, items, aspect) : items),
      layout: 'treemap',
      aspect,
    };
    const { cells, view } = sharesTransition(state, state).at(0);
    const edgesOf = ([left, top, right, , , bottom]) =>
      [left, bottom, right, top].map((edge) => (edge * SIZE.width) / view.width);
    return new Map(cells.map(({ key, paths }) => [key, edgesOf(paths[0])]));
  });
}

function d3(tile, dates) {
  const regions = [...new Set(dates[0].map(({ path }) => path[0]))];
  const root = hierarchy({
    children: regions.map((region) => ({ children: dates[0].filter(({ path }) => path[0] === region) })),
  });
  return dates.map((items, i) => {
    root.sum(({ key }) => items.find((item) => item.key === key)?.value);
    // Resquarify keeps its first order, as its manual asks.
    if (!i || tile === treemapSquarify) root.sort((a, b) => b.value - a.value);
    treemap().tile(tile).size([SIZE.width, SIZE.height])(root);
    return new Map(root.leaves().map(({ data, x0, y0, x1, y1 }) => [data.key, [x0, y0, x1, y1]]));
  });
}

function qualityOf(layouts) {
  const shareOf = ([x0, y0, x1, y1]) => ((x1 - x0) * (y1 - y0)) / SIZE.width / SIZE.height;
  const ratioOf = ([x0, y0, x1, y1]) => Math.max((x1 - x0) / (y1 - y0), (y1 - y0) / (x1 - x0));
  const ratios = layouts.map((tiles) =>
    [...tiles.values()].reduce((sum, tile) => sum + shareOf(tile) * ratioOf(tile), 0),
  );
  const moves = layouts.slice(1).flatMap((tiles, i) =>
    [...tiles].map(([key, tile]) => {
      const [a, b, c, d] = tile.map((edge, side) => edge - layouts[i].get(key)[side]);
      return Math.hypot(a + c, b + d) / 2;
    }),
  );
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  return [mean(ratios), Math.max(...ratios), mean(moves), Math.max(...moves)];
}

const open = (stage, name, work) =>
  stage.open(
    `import * as contender from './shares/${CONTENDERS[name]}'; import { offer } from './shares/page.js'; offer(contender);`,
    work,
  );

/** Times three whole steps, planning included. */
async function frameTime(page) {
  await page.evaluate(() => window.bench.play());
  await page.waitForTimeout(2.5 * STEP_MS);
  const [busy, { count }] = await busyDuring(page, () =>
    page.evaluate((span) => window.bench.framesShown(span), 3 * STEP_MS),
  );
  return busy / count;
}

export async function measure(stage) {
  const { text } = await bundle(`export { sharesTransition, keepPlaces } from 'aquanim/core';`);
  const core = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  const dates = gapminder();
  const quality = Object.entries({
    aquanim: ours(core, dates, true),
    'aquanim, each date afresh': ours(core, dates),
    'd3 squarify': d3(treemapSquarify, dates),
    'd3 resquarify': d3(treemapResquarify, dates),
  }).map(([name, layouts]) => [name, ...qualityOf(layouts)]);
  printTable(
    'Treemaps of 62 countries in 6 regions, over 11 dates',
    ['', 'Aspect ratio, mean', 'At the worst date', 'Pixels that a tile travels in a step, mean', 'At most'],
    quality.map(([name, ...figures]) => [name, ...figures.map((figure, i) => figure.toFixed(i < 2 ? 2 : 1))]),
  );

  const stateOf = (items, layout) => ({
    layout,
    data: items.map(({ key, value }) => ({ name: key, value })).sort((a, b) => b.value - a.value),
  });
  const changes = {
    'Treemap, 1955 to 2005': [stateOf(dates[0], 'treemap'), stateOf(dates.at(-1), 'treemap')],
    'Treemap to pie': [stateOf(dates.at(-1), 'treemap'), stateOf(dates.at(-1), 'pie')],
  };
  const faults = [];
  for (const [change, states] of Object.entries(changes)) {
    for (const name of Object.keys(CONTENDERS)) {
      const { error, overlap } = await open(stage, name, (page) =>
        page.evaluate((states) => window.bench.faults(states), states),
      );
      faults.push([change, name, ...[error, overlap].map((share) => `${(100 * share).toFixed(1)}%`)]);
    }
  }
  printTable(
    'Shares in mid-transition, by counting pixels',
    ['Change', '', "Worst error in a tile's area", 'Most overlap'],
    faults,
  );

  const times = { aquanim: [], ECharts: [] };
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const name in times) times[name].push(await open(stage, name, frameTime));
  }
  printTable(
    'A treemap of 2,000 tiles, with new values each second',
    ['', 'Main-thread ms per frame shown'],
    Object.entries(times).map(([name, each]) => [name, spread(each)]),
  );
  const row = (figure, value, most) => [figure, value.toFixed(2), `at most ${most}`, verdict(value <= most)];
  printTable(
    'Targets',
    ['Figure', 'Measured', 'Target', ''],
    [
      row('Aspect ratio at the worst date', quality[0][2], 2),
      row('2,000 tiles, main thread ÷ ECharts', median(times.aquanim) / median(times.ECharts), 0.5),
    ],
  );
}
