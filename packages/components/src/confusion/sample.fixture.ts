import { digits } from '#datasets/digits';
import { DIRT, HOSTILE } from '#test/charts/dirt.fixture';
import { ConfusionMosaic } from 'aquanim';
import { useConfusionMosaic } from 'aquanim/hooks';
import { STRINGS } from './strings';

const PAPER = [
  [1458, 48, 78],
  [205, 102, 144],
  [85, 34, 1666],
];

export const sample = {
  name: 'ConfusionMosaic',
  Component: ConfusionMosaic,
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
  words: STRINGS,
  wordy: { showMetrics: true, showCaptions: true, stepwise: true, controls: true },
  tile: {
    place: 3,
    lead: "A tile's area is its share of the cases.",
    props: (inTurn) => ({
      matrix: PAPER,
      rows: 'predicted',
      labels: ['None', 'Mild', 'Severe'],
      view: inTurn('fluctuation', 'mosaic'),
    }),
  },
};
