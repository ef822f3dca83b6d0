import { electricity } from '#datasets/electricity';
import { DIRT, HOSTILE } from '#test/charts/dirt.fixture';
import { AnimatedStackedBars } from 'aquanim';
import { useStackedBars } from 'aquanim/hooks';
import { STRINGS } from './strings';

export const sample = {
  name: 'AnimatedStackedBars',
  Component: AnimatedStackedBars,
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
  words: STRINGS,

  tile: {
    place: 2,
    lead: 'No segment passes over another.',
    props: (inTurn) => ({
      data: electricity.slice(-21),
      category: 'year',
      series: 'source',
      value: 'net_generation_gwh',
      baseline: inTurn(null, 'Renewables', 'Renewables'),
      layout: inTurn('stacked', 'stacked', 'grouped'),
    }),
  },
};
