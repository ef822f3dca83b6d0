import { population } from '#datasets/population';
import { DIRT, HOSTILE } from '#test/charts/dirt.fixture';
import { AnimatedShares } from 'aquanim';
import { useShares } from 'aquanim/hooks';
import { STRINGS } from './strings';

const latest = population.filter(({ year }) => year === 2005);
const fields = { name: 'country', value: 'population', group: 'region' };

export const sample = {
  name: 'AnimatedShares',
  Component: AnimatedShares,
  useLiquid: useShares,
  base: { data: latest.filter((row) => row.population > 6e7), ...fields },
  changes: [
    { layout: 'donut' },
    { layout: 'bars' },
    { top: 4 },
    { path: ['America'] },
    { hiddenGroups: ['South Asia'] },
  ],
  empty: { data: [] },
  dirty: { data: [...DIRT, '12.5', 4000].map((population, i) => ({ country: `${i}`, region: 'a', population })) },
  hostile: { data: [{ country: HOSTILE, region: HOSTILE, population: 1 }] },
  errors: [
    [{ name: 'contry' }, /name must be.*"country".*got "contry"/],
    [{ layout: 'sunburst' }, /layout must be.*"donut".*got "sunburst"/],
    [{ top: 0 }, /top must be.*got 0/],
    [{ data: [{ country: 'Mu', region: 'a', population: -1 }] }, /value in row 0 \("Mu"\) must be 0 or more, got -1/],
  ],
  words: STRINGS,

  tile: {
    place: 2.5,
    lead: 'A treemap bends into a pie, and every tile keeps its area.',
    props: (inTurn) => ({ data: latest, ...fields, legend: false, layout: inTurn('treemap', 'pie', 'donut') }),
  },
};
