// Every chart, with the props that the shared tests put it through. A new chart joins them here.
import { digits } from '#datasets/digits';
import { electricity } from '#datasets/electricity';
import { penguins } from '#datasets/penguins';
import { population } from '#datasets/population';
import { wine } from '#datasets/wine';
import * as charts from 'aquanim';
import { useConfusionMosaic, useHistogram, useStackedBars } from 'aquanim/hooks';

const PAPER = [
  [1458, 48, 78],
  [205, 102, 144],
  [85, 34, 1666],
];
const DIRT = [null, undefined, NaN, Infinity, '', 'n/a'];
const HOSTILE = '<img src=x onerror="boom()">&amp;';
const females = penguins.filter(({ sex }) => sex === 'female');

/**
 * `base` is a still chart, and each of `changes` moves it; the first is the one that most tests use. `dirty` has six
 * values to skip. `hostile` has markup for a name. `useLiquid` is the hook, where the liquid laws apply.
 */
export const CHARTS = [
  {
    name: 'AnimatedHistogram',
    useLiquid: useHistogram,
    base: { data: penguins, value: 'body_mass_g', bins: 10 },
    changes: [
      { bins: 23 },
      { bins: 7, flow: 'vessels' },
      { data: females },
      { color: 'species', bins: 16 },
      { selection: [3500, 4500], showShare: true },
      { value: 'flipper_length_mm', data: females, bins: 12 },
    ],
    empty: { data: [] },
    dirty: { data: [...DIRT, '12.5', 3, 4000].map((body_mass_g) => ({ body_mass_g })) },
    hostile: { data: [{ body_mass_g: 1, kind: HOSTILE }], color: 'kind' },
    errors: [
      [{ value: 'mass' }, /value must be.*"body_mass_g".*got "mass"/],
      [{ bins: 0 }, /bins must be.*got 0/],
      [{ bins: 100_001 }, /100,000/],
    ],
  },
  {
    name: 'AnimatedStackedBars',
    useLiquid: useStackedBars,
    base: { data: electricity, category: 'year', series: 'source', value: 'net_generation_gwh' },
    changes: [
      { baseline: 'Renewables' },
      { layout: 'grouped' },
      { layout: 'percent' },
      { order: 'descending' },
      { data: electricity.slice(9, 36) },
    ],
    empty: { data: [] },
    dirty: {
      data: [...DIRT, '12.5', 4000].map((net_generation_gwh, year) => ({ year, source: 'a', net_generation_gwh })),
    },
    hostile: { data: [{ year: HOSTILE, source: HOSTILE, net_generation_gwh: 1 }] },
    errors: [
      [{ category: 'yaer' }, /category must be.*"year".*got "yaer"/],
      [{ layout: 'pie' }, /layout must be.*"grouped".*got "pie"/],
    ],
  },
  {
    name: 'ConfusionMosaic',
    useLiquid: useConfusionMosaic,
    base: { matrix: PAPER, rows: 'predicted', labels: ['None', 'Mild', 'Severe'], view: 'fluctuation' },
    changes: [
      { view: 'mosaic' },
      { view: 'mosaic', given: 'predicted' },
      { view: 'heatmap', normalize: 'row' },
      { view: 'mosaic', errorsOnly: true },
      { marginals: 'actual' },
      { matrix: undefined, rows: undefined, labels: undefined, data: digits, actual: 'actual', predicted: 'predicted' },
    ],
    empty: { matrix: [], labels: [] },
    dirty: { matrix: PAPER.map((row, i) => row.map((count, j) => (i === j ? count : DIRT[(i * 2 + j) % 6]))) },
    hostile: { labels: [HOSTILE, 'b', 'c'] },
    errors: [
      [{ matrix: [[1, 2, 3], [4], [5, 6, 7]] }, /matrix/],
      [{ matrix: PAPER.with(1, [1, -2, 3]) }, /got -2/],
      [{ view: 'pie' }, /view must be.*"mosaic".*got "pie"/],
    ],
  },
  {
    name: 'AnimatedBarRace',
    isRace: true,
    base: { data: population, time: 'year', name: 'country', value: 'population', autoPlay: false },
    changes: [{ top: 6 }, { color: 'region' }, { order: 'ascending' }, { data: population.slice(0, 200) }],
    empty: { data: [] },
    dirty: { data: [...DIRT, '12.5', 4000].map((population, i) => ({ year: 2000, country: `c${i}`, population })) },
    hostile: { data: [{ year: 2000, country: HOSTILE, population: 1 }] },
    errors: [
      [{ time: 'yaer' }, /time must be.*"year".*got "yaer"/],
      [{ color: 'regoin' }, /color must be.*"region".*got "regoin"/],
      [{ top: 0 }, /top must be.*got 0/],
    ],
  },
  {
    name: 'MorphChart',
    base: {
      data: wine,
      fields: ['alcohol', 'hue', 'flavanoids', 'proline'],
      color: 'class',
      representation: 'scatter',
    },
    changes: [{ representation: 'parallel' }, { representation: 'bullseye' }, { data: wine.slice(30, 150) }],
    empty: { data: [] },
    dirty: { data: [...DIRT, '12.5', 4000].map((alcohol, i) => ({ ...wine[i], alcohol })) },
    hostile: { data: [{ ...wine[0], class: HOSTILE }, wine[1]] },
    errors: [
      [{ fields: ['alcohol', 'heu'] }, /got "heu"/],
      [{ representation: 'pie' }, /representation must be.*got "pie"/],
    ],
  },
].map((chart) => {
  const Component = charts[chart.name];
  const [change] = chart.changes;
  return {
    ...chart,
    hostileText: HOSTILE,
    Chart: (props) => <Component {...chart.base} {...props} />,
    /** Props that play one whole animation on mounting. */
    moving: chart.isRace ? { autoPlay: true, duration: 1000 } : { ...movedBy(chart, change), duration: 1000 },
  };
});

/** The props that go from a chart's base to a change. */
export function movedBy({ base }, change) {
  return { ...change, from: Object.fromEntries(Object.keys(change).map((key) => [key, base[key]])) };
}

/** What a chart's SVG shows, whatever order its attributes were written in. */
export function pictureOf(container) {
  return [...container.querySelectorAll('svg[role=img] *')].map((node) =>
    [
      node.tagName,
      ...[...node.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
      node.firstChild?.nodeValue,
    ].join(' '),
  );
}

export const DATA_MARKS = '[data-liquid],[data-bar],[data-mark]';
